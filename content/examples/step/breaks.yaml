# For each rule, the change to the entity's example that breaks it.
breaks:
  uncertainty_measure_with_unit:
    WR1: {$note: [The uncertainty is negative., 不确定度为负值。], value_component: !length_measure -0.01}
  representation_item:
    WR1: {$note: [No representation uses this item., 没有任何表达使用这个项。], $within: null}
  representation_relationship_with_transformation:
    WR1:
      $note: [Both representations are in one context., 两个表达处在同一个表达环境中。]
      rep_2: {<<: *bracket, context_of_items: *partSpace}
    4.4.9-IP1:
      $note: [The two items are in the opposite order to the two representations., 两个项的顺序与两个表达的顺序相反。]
      transformation_operator: {<<: *move, transform_item_1: *hole, transform_item_2: *origin}
  parametric_representation_context:
    4.4.13-IP1:
      $note: [A parameter space has been given a unit of length., 给参数空间指定了长度单位。]
      $is: parametric_representation_context+global_unit_assigned_context
      units: [*millimetre]
  representation_map:
    WR1: {$note: [The origin is not in the context of the mapped representation., 映射原点不在被映射表达的环境中。], mapping_origin: *hole}
  mapped_item:
    WR1:
      $note: [The item is part of the very representation that it maps., 映射项属于它所映射的那个表达，形成了循环。]
      mapping_source: {mapping_origin: *origin, mapped_representation: {<<: *bolt, items: [*origin, SELF]}}
  definitional_representation:
    WR1: {$note: [The context is not parametric., 其环境不是参数表达环境。], context_of_items: *partSpace}
