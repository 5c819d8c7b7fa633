# For each rule, the change to the entity's example that breaks it. A key lists the rule's labels in all editions.
breaks:
  IfcAxis2Placement3D:
    LocationIs3D WR1: {$note: [The origin has only two coordinates., 原点只有两个坐标。], Location: [1000, 2000]}
    AxisIs3D WR2: {$note: [The Z axis has only two components., Z 轴方向只有两个分量。], Axis: [0, 1]}
    RefDirIs3D WR3: {$note: [The X axis has only two components., X 轴方向只有两个分量。], RefDirection: [1, 0]}
    AxisToRefDirPosition WR4: {$note: [The two directions are parallel., 两个方向平行。], RefDirection: [0, 0, -1]}
    AxisAndRefDirProvision WR5: {$note: [Only one of the two directions is given., 两个方向只给出了一个。], RefDirection: null}
