lessons:
  IfcAxis2Placement3D:
    $note: ['Y is derived from Z and X. Give both directions or neither, and never parallel ones.', Y 轴由 Z 轴和 X 轴导出。两个方向要么都给，要么都不给，且不能平行。]
    Location: {$note: [The origin., 原点。], Coordinates: [1000, 2000, 0]}
    Axis: {$note: [The Z axis., Z 轴。], DirectionRatios: [0, 0, 1]}
    RefDirection: {$note: [Roughly the X axis., X 轴的大致方向。], DirectionRatios: [1, 0, 0]}
