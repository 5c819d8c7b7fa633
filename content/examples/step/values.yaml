# What the generator uses when nothing more particular is written. Lengths are in millimetres, angles in radians.
types:
  length_measure: 50
  plane_angle_measure: 0.5236
  parameter_value: 0.5
  ratio_measure: 0.5
  dimension_count: 3
  year_number: 2026
  month_in_year_number: 3
  day_in_month_number: 2
  hour_in_day: 8
  date: calendar_date
  date_time_select: calendar_date
  measure_value: !length_measure 25.4
  unit: &millimetre !si_unit+length_unit {prefix: milli, name: metre}
  named_unit: *millimetre
  point: cartesian_point
  curve: line
  bounded_curve: polyline
  surface: plane
  bounded_surface: rectangular_trimmed_surface
  axis2_placement: axis2_placement_3d
  cartesian_transformation_operator: cartesian_transformation_operator_3d
  pcurve_or_surface: plane
  vertex: vertex_point
  edge: edge_curve
  loop: poly_loop
  shell: open_shell
  solid_model: faceted_brep
  boolean_operand: block
  csg_select: block
  geometric_set_select: cartesian_point
  characterized_definition: product_definition
  source_item: !identifier ISO 4014

lengths:
  minor_radius: 5
  radius: 20
  semi_axis_2: 30
  ltx: 20

texts:
  id: A-{n}
  description: ''
  application: mechanical design
  discipline_type: mechanical
  life_cycle_stage: design
  level: design review
  purpose: prototype
  revision: B
  version: '1'
  application_interpreted_model_schema_name: config_control_design

parts:
  - &space !geometric_representation_context {context_identifier: part, context_type: 3D, coordinate_space_dimension: 3}
  - &flat !geometric_representation_context {context_identifier: sketch, context_type: 2D, coordinate_space_dimension: 2}
  - &inSpace !representation {name: shape, items: [SELF], context_of_items: *space}
  - &inFlat !representation {name: sketch, items: [SELF], context_of_items: *flat}

entities:
  representation_item: {$within: !representation {items: [SELF]}}
  geometric_representation_item: {name: '', $within: *inSpace}
  topological_representation_item: {name: '', $within: *inSpace}
  representation_context: {context_identifier: 'context {n}', context_type: assembly}
  si_unit: {name: metre}
  person: {last_name: Li, first_name: Ming}
  address: {town: Beijing, country: China}
  coordinated_universal_time_offset: {hour_offset: 8, sense: ahead}
  dimensional_exponents:
    {length_exponent: 0, mass_exponent: 0, time_exponent: 0, electric_current_exponent: 0,
     thermodynamic_temperature_exponent: 0, amount_of_substance_exponent: 0, luminous_intensity_exponent: 0}
  length_unit: {dimensions: {length_exponent: 1}}
  mass_unit: {dimensions: {mass_exponent: 1}}
  time_unit: {dimensions: {time_exponent: 1}}
  electric_current_unit: {dimensions: {electric_current_exponent: 1}}
  thermodynamic_temperature_unit: {dimensions: {thermodynamic_temperature_exponent: 1}}
  amount_of_substance_unit: {dimensions: {amount_of_substance_exponent: 1}}
  luminous_intensity_unit: {dimensions: {luminous_intensity_exponent: 1}}
  area_unit: {dimensions: {length_exponent: 2}}
  volume_unit: {dimensions: {length_exponent: 3}}
  named_unit: {dimensions: !dimensional_exponents {}}
  conversion_based_unit: {name: inch, dimensions: {length_exponent: 1}}
  context_dependent_unit: {name: parts}
  derived_unit_element: {exponent: 2}
  mass_measure_with_unit: {value_component: !mass_measure 2.5, unit_component: !si_unit+mass_unit {prefix: kilo, name: gram}}
  time_measure_with_unit: {value_component: !time_measure 60, unit_component: !si_unit+time_unit {name: second}}
  electric_current_measure_with_unit:
    {value_component: !electric_current_measure 16, unit_component: !si_unit+electric_current_unit {name: ampere}}
  thermodynamic_temperature_measure_with_unit:
    value_component: !thermodynamic_temperature_measure 293.15
    unit_component: !si_unit+thermodynamic_temperature_unit {name: kelvin}
  amount_of_substance_measure_with_unit:
    {value_component: !amount_of_substance_measure 2, unit_component: !si_unit+amount_of_substance_unit {name: mole}}
  luminous_intensity_measure_with_unit:
    {value_component: !luminous_intensity_measure 800, unit_component: !si_unit+luminous_intensity_unit {name: candela}}
  plane_angle_measure_with_unit:
    {value_component: !plane_angle_measure 0.5236, unit_component: !si_unit+plane_angle_unit {name: radian}}
  solid_angle_measure_with_unit:
    {value_component: !solid_angle_measure 1.5, unit_component: !si_unit+solid_angle_unit {name: steradian}}
  area_measure_with_unit: {value_component: !area_measure 12, unit_component: area_unit}
  volume_measure_with_unit: {value_component: !volume_measure 2.4, unit_component: volume_unit}
  ratio_measure_with_unit: {value_component: !ratio_measure 0.5, unit_component: ratio_unit}
  lot_effectivity: {effectivity_lot_size: {value_component: !count_measure 500, unit_component: context_dependent_unit}}
  shape_representation: {items: [axis2_placement_3d], context_of_items: *space}
  shape_representation_relationship: {rep_1: shape_representation, rep_2: shape_representation}
  shape_definition_representation: {definition: product_definition_shape, used_representation: shape_representation}
  context_dependent_shape_representation: {represented_product_relation: {definition: product_definition_relationship}}
  geometric_representation_context: {context_type: 3D}
  product: {name: {$each: [bracket, bolt]}}
  product_context: {name: ''}
  product_definition_context: {name: part definition}
  product_definition_formation: {id: '{n}'}
  product_definition: {id: design}
  product_category: {name: {$each: [part, fastener]}}
  application_protocol_definition: {status: international standard, application_protocol_year: 1994}
  approval_status: {name: approved}
  approval_role: {role: approver}
  organization: {name: {$each: [Machine Works, Supplier]}}
  person_and_organization_role: {name: design_owner}
  security_classification_level: {name: unclassified}
  document: {name: assembly drawing}
  document_type: {product_data_type: drawing}
  date_time_role: {name: creation_date}
