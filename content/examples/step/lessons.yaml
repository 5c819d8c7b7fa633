# The representation structures of Part 43, and placements. The first group needs nothing from Part 42.
parts:
  - &partSpace !representation_context
    $note: [A context is a space in which items are related to each other., 表达环境是一个空间，其中的表达项彼此相关。]
    context_identifier: bolt
    context_type: part space
  - &assemblySpace !representation_context
    $note: [A second context. Nothing relates its items to those of the first., 第二个表达环境。其中的项与第一个环境中的项没有关系。]
    context_identifier: bracket
    context_type: assembly space
  - &origin !representation_item {name: bolt origin}
  - &hole !representation_item {name: hole centre}
  - &bolt !representation
    $note: [A representation collects items in one context., 表达把若干表达项汇集在一个表达环境中。]
    name: bolt
    items: [*origin]
    context_of_items: *partSpace
  - &bracket !representation {name: bracket, items: [*hole], context_of_items: *assemblySpace}
  - &map !representation_map
    $note: [The map offers the bolt for reuse and says which of its items is the handle., 表达映射使螺栓可以复用，并指明以哪一项作为映射原点。]
    mapping_origin: *origin
    mapped_representation: *bolt
  - &assembly !representation
    $note: [The bracket now holds the bolt without a copy of it., 支架由此包含了螺栓，而无须复制它。]
    name: bracket with bolt
    items: [*hole, SELF]
    context_of_items: *assemblySpace
  - &uncertainty !uncertainty_measure_with_unit
    $note: [Points closer than 0.01 mm count as one. The value must be positive., 相距不足 0.01 mm 的点视为同一点。该值必须为正。]
    value_component: !length_measure 0.01
    unit_component: *millimetre
    name: distance accuracy
    description: largest gap that counts as closed
  - &move !item_defined_transformation
    $note: [The motion that carries the first item onto the second., 把第一个项变换到第二个项上的运动。]
    name: bolt into hole
    description: ''
    transform_item_1: *origin
    transform_item_2: *hole
  - &parameters !parametric_representation_context
    $note: ['Coordinates here are parameters, so the context has no unit of length.', 这里的坐标是参数值，因此该环境没有长度单位。]
    context_identifier: uv
    context_type: parameter space
  - &seam !representation_item {name: seam}

lessons:
  representation_context:
    <<: *partSpace
    $with: !representation
      {$note: [At least one representation must use each context., 每个表达环境至少要被一个表达使用。], name: bolt, items: [*origin], context_of_items: SELF}
  representation_item:
    $note: [An item is one element of a description., 表达项是一份描述中的一个元素。]
    name: bolt origin
    $within: !representation
      {$note: ['Every item must be used by a representation, directly or through other items.', 每个表达项都必须直接或经由其他项被某个表达使用。], name: bolt, items: [SELF], context_of_items: *partSpace}
  representation: *bolt
  uncertainty_measure_with_unit: *uncertainty
  global_uncertainty_assigned_context:
    $note: [The uncertainty holds for every representation in this context., 该不确定度适用于此环境中的所有表达。]
    context_identifier: bolt
    context_type: part space
    uncertainty: [*uncertainty]
    $with: !representation {name: bolt, items: [*origin], context_of_items: SELF}
  representation_relationship:
    $note: [This links the two. It makes neither a part of the other., 这只是把两个表达关联起来，并不使一个成为另一个的组成部分。]
    name: fastens
    description: the bolt belongs with the bracket
    rep_1: *bolt
    rep_2: *bracket
  item_defined_transformation: {<<: *move, $with: [*bolt, *bracket]}
  functionally_defined_transformation:
    $note: [A transformation given by a function. Subtypes add the numbers., 由函数给出的变换。具体数值由子类型补充。]
    name: mirror
    description: reflection in the YZ plane
  representation_relationship_with_transformation:
    $note: [The transformation relates two different contexts. This is how assemblies place parts., 变换把两个不同的表达环境联系起来。装配体就是这样放置零件的。]
    name: bolt in bracket
    description: ''
    rep_1: *bolt
    rep_2: *bracket
    transformation_operator: *move
  representation_map:
    <<: *map
    $with: !mapped_item
      {$note: [A map must be used by at least one mapped item., 表达映射至少要被一个映射项使用。], name: bolt 1, mapping_source: SELF, mapping_target: *hole, $within: *assembly}
  mapped_item:
    $note: [One use of the map. The bolt's origin lands on the hole., 对映射的一次使用：螺栓的原点落在孔心上。]
    name: bolt 1
    mapping_source: *map
    mapping_target: *hole
    $within: *assembly
  definitional_representation:
    $note: ['It helps to define another item, and its context must be parametric.', 它用于定义别的表达项，其环境必须是参数表达环境。]
    name: seam on the surface
    items: [*seam]
    context_of_items: *parameters
  parametric_representation_context:
    <<: *parameters
    $with: !definitional_representation {name: seam on the surface, items: [*seam], context_of_items: SELF}

  axis1_placement:
    $note: ['A point and one direction, such as an axis of revolution.', 一个点加一个方向，例如旋转轴。]
    name: hinge
    location: [10, 0, 0]
    axis: [0, 0, 1]
  axis2_placement_2d:
    $note: [An origin and an X axis in the plane. Y is X turned a quarter anticlockwise., 平面内的原点和 X 轴。Y 轴由 X 轴逆时针转 90° 得到。]
    name: sketch origin
    location: [10, 20]
    ref_direction: [0, 1]
    $within: *inFlat
  axis2_placement_3d:
    $note: [Y is derived from Z and X. The two directions must not be parallel., Y 轴由 Z 轴和 X 轴导出。两个方向不能平行。]
    name: part origin
    location: {$note: [The origin., 原点。], coordinates: [10, 20, 0]}
    axis: {$note: [The Z axis., Z 轴。], direction_ratios: [0, 0, 1]}
    ref_direction: {$note: [Roughly the X axis., X 轴的大致方向。], direction_ratios: [1, 0, 0]}
