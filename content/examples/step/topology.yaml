# Topology and solids of Part 42.
parts:
  - &onRim !vertex_point {vertex_geometry: [20, 0, 0]}

entities:
  edge: {edge_start: {vertex_geometry: [0, 0, 0]}, edge_end: {vertex_geometry: [50, 0, 0]}}
  edge_loop: {edge_list: [{edge_element: {edge_start: *onRim, edge_end: *onRim, edge_geometry: circle}}]}
  poly_loop: {polygon: [[0, 0, 0], [50, 0, 0], [0, 50, 0]]}
  face: {bounds: [face_outer_bound]}
  subface: {bounds: [!face_outer_bound {bound: [[0, 0, 0], [20, 0, 0], [0, 20, 0]]}]}
  wire_shell: {wire_shell_extent: [edge_loop]}
  closed_shell:
    cfs_faces:
      - {bounds: [!face_outer_bound {bound: [[0, 0, 0], [0, 50, 0], [50, 0, 0]]}]}
      - {bounds: [!face_outer_bound {bound: [[0, 0, 0], [50, 0, 0], [0, 0, 50]]}]}
      - {bounds: [!face_outer_bound {bound: [[0, 0, 0], [0, 0, 50], [0, 50, 0]]}]}
      - {bounds: [!face_outer_bound {bound: [[50, 0, 0], [0, 50, 0], [0, 0, 50]]}]}
  brep_with_voids:
    voids:
      - orientation: false
        closed_shell_element:
          - {bounds: [!face_outer_bound {bound: [[5, 5, 5], [5, 15, 5], [15, 5, 5]]}]}
          - {bounds: [!face_outer_bound {bound: [[5, 5, 5], [15, 5, 5], [5, 5, 15]]}]}
          - {bounds: [!face_outer_bound {bound: [[5, 5, 5], [5, 5, 15], [5, 15, 5]]}]}
          - {bounds: [!face_outer_bound {bound: [[15, 5, 5], [5, 15, 5], [5, 5, 15]]}]}
  boolean_result: {operator: difference, second_operand: sphere}
  revolved_face_solid: {axis: *hinge}
  revolved_area_solid: {axis: *hinge}
  box_domain: {$within: !boxed_half_space {enclosure: SELF}}
  solid_replica: {parent_solid: csg_solid}
  shell_based_wireframe_model: {sbwm_boundary: [wire_shell]}
  geometric_curve_set: {elements: [polyline]}
