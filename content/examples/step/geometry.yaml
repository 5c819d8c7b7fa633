# Points, curves and surfaces of Part 42.
parts:
  - &uv !geometric_representation_context+parametric_representation_context
    {context_identifier: uv, context_type: parameter space, coordinate_space_dimension: 2}
  - &flatLine !polyline [[0, 0], [50, 0]]
  - &inParameters !definitional_representation {items: [*flatLine], context_of_items: *uv}
  - &rim !bounded_pcurve
    {reference_to_curve: {items: [!polyline [[0, 0], [50, 0], [0, 50], [0, 0]]], context_of_items: *uv}}
  - &hinge {location: [-50, 0, 0], axis: [0, 1, 0]}

entities:
  cartesian_point: {coordinates: {$each: [[0, 0, 0], [50, 0, 0], [50, 50, 0], [0, 50, 0]]}}
  polar_point: {$within: *inFlat}
  direction: {direction_ratios: [0, 0, 1]}
  vector: {orientation: [1, 0, 0], magnitude: 1}
  placement: {location: [0, 0, 0]}
  axis2_placement_2d: {location: [0, 0], $within: *inFlat}
  cartesian_transformation_operator: {local_origin: [0, 0, 100]}
  cartesian_transformation_operator_2d: {local_origin: [0, 100], $within: *inFlat}
  degenerate_pcurve: {reference_to_curve: *inParameters}
  line: {pnt: [0, 0, 0]}
  polyline: {points: [[0, 0, 0], [50, 0, 0]]}
  trimmed_curve: {basis_curve: circle, trim_1: [!parameter_value 0], trim_2: [!parameter_value 1.5708], master_representation: parameter}
  b_spline_curve:
    degree: 2
    control_points_list: [[0, 0, 0], [50, 0, 0], [50, 50, 0]]
    curve_form: unspecified
    closed_curve: false
    self_intersect: false
    $is: bezier_curve
  b_spline_curve_with_knots: {knot_multiplicities: [3, 3], knots: [0, 1], knot_spec: unspecified}
  rational_b_spline_curve: !rational_b_spline_curve+bezier_curve {weights_data: [1, 0.7071, 1]}
  composite_curve: {self_intersect: false}
  composite_curve_segment: {transition: discontinuous, parent_curve: polyline}
  composite_curve_on_surface: {segments: [{parent_curve: bounded_pcurve}]}
  boundary_curve: {segments: [{transition: continuous, parent_curve: *rim}]}
  pcurve: {reference_to_curve: *inParameters}
  bounded_surface_curve: {curve_3d: polyline}
  intersection_curve:
    associated_geometry: [plane, !plane {position: {axis: [0, 1, 0], ref_direction: [1, 0, 0]}}]
  seam_curve:
    curve_3d: !polyline [[20, 0, 0], [20, 0, 50]]
    associated_geometry:
      - !pcurve {basis_surface: cylindrical_surface, reference_to_curve: {items: [!polyline [[0, 0], [0, 50]]], context_of_items: *uv}}
      - !pcurve {basis_surface: cylindrical_surface, reference_to_curve: {items: [!polyline [[6.2832, 0], [6.2832, 50]]], context_of_items: *uv}}
  offset_curve_2d: {basis_curve: *flatLine, self_intersect: false, $within: *inFlat}
  offset_curve_3d: {self_intersect: false}

  degenerate_toroidal_surface: {minor_radius: 30}
  surface_of_linear_extrusion: {extrusion_axis: {orientation: [0, 0, 1], magnitude: 50}}
  surface_of_revolution: {axis_position: {location: [0, 20, 0], axis: [1, 0, 0]}}
  b_spline_surface:
    control_points_list: [[[0, 0, 0], [0, 50, 0]], [[50, 0, 0], [50, 50, 15]]]
    surface_form: unspecified
    u_closed: false
    v_closed: false
    self_intersect: false
    $is: bezier_surface
  b_spline_surface_with_knots:
    {u_multiplicities: [2, 2], v_multiplicities: [2, 2], u_knots: [0, 1], v_knots: [0, 1], knot_spec: unspecified}
  rational_b_spline_surface: !rational_b_spline_surface+bezier_surface {weights_data: [[1, 1], [1, 2]]}
  rectangular_trimmed_surface: {u1: 0, u2: 50, v1: 0, v2: 30}
  curve_bounded_surface: {boundaries: [outer_boundary_curve], implicit_outer: false}
  offset_surface: {self_intersect: false}
