# Examples of placements, geometry and its presentation, with notes in English and Chinese.
parts:
  - &section !IfcRectangleProfileDef
    $note: [A 400 by 300 rectangle centred on the origin of its plane., 400 × 300 的矩形，中心位于所在平面的原点。]
    ProfileName: 400x300
  - &prism !IfcExtrudedAreaSolid
    $note: [The profile is swept 3000 along Z. The direction must not lie in its plane., 截面沿 Z 向拉伸 3000。拉伸方向不能位于截面所在的平面内。]
    SweptArea: *section
  - &model !IfcGeometricRepresentationContext
    $note: ["The model space, with its dimension, precision and world origin.", 模型空间：维数、精度和世界坐标系。]
  - &bodyContext !IfcGeometricRepresentationSubContext
    $note: [A subcontext sorts shapes by purpose. Each * is derived from its parent., 子环境按用途区分形状。各个 * 由父环境导出。]
    ParentContext: *model
  - &body !IfcShapeRepresentation
    $note: ["One view of a shape. Its type, SweptSolid, must match its items.", 形状的一种表达。其类型 SweptSolid 必须与所含的项相符。]
    ContextOfItems: *model
    Items: [*prism]
  - &triangle !IfcPolyLoop
    $note: [The loop closes by itself. Do not repeat the first point., 环自动闭合，不要重复第一个点。]
    Polygon: [[0, 0, 0], [1000, 0, 0], [0, 1000, 0]]
  - &bound !IfcFaceOuterBound
    $note: [The outer edge of a face. .F. would reverse the loop., 面的外边界。取 .F. 则表示环的方向相反。]
    Bound: *triangle
  - &shell !IfcClosedShell
    $note: [Four faces enclose a tetrahedron. Each runs anticlockwise as seen from outside., 四个面围成一个四面体。从外面看，每个面都是逆时针走向。]
    CfsFaces: *faces
  - &arc !IfcTrimmedCurve
    $note: [A quarter circle. The parameters of a circle are angles in the unit of the project., 四分之一圆弧。圆的参数是角度，单位取项目的角度单位。]
    BasisCurve: !IfcCircle {Position: *flatOrigin}
  - &straight !IfcCompositeCurveSegment
    $note: [The transition says how this segment meets the next., 过渡方式说明本段如何与下一段相接。]
    Transition: CONTSAMEGRADIENT
    ParentCurve: !IfcPolyline [[100, -500], [100, 0]]
  - &lastSegment !IfcCompositeCurveSegment
    $note: [Only the last segment of an open curve is discontinuous., 只有开曲线的最后一段是不连续的。]
    ParentCurve: *arc
  - &vertices !IfcCartesianPointList3D
    $note: [Many points in one instance. Others refer to them by position from 1., 一个实例存放多个点。其他实例按序号引用，从 1 开始。]
  - &map !IfcRepresentationMap
    $note: [A shape that is stored once and used many times., 只存储一次、可多次使用的形状。]
    MappedRepresentation: *body
  - &shift !IfcCartesianTransformationOperator3D
    $note: [A move of 6000 along X. Unset axes and scale leave the rest as it is., 沿 X 向平移 6000。轴向和比例未给出，即保持不变。]
    LocalOrigin: [6000, 0, 0]
  - &brick !IfcColourRgb
    $note: ["Red, green and blue run from 0 to 1, not to 255.", 红、绿、蓝分量的取值为 0 到 1，而不是 0 到 255。]
    Name: Brick red
  - &style !IfcSurfaceStyle
    $note: [A style for both sides of a surface. It holds at most one element of each kind., 用于曲面两侧的样式。每类样式元素至多一个。]
    Name: Brick
    Styles: [!IfcSurfaceStyleShading {SurfaceColour: *brick}]

lessons:
  IfcAxis2Placement3D:
    $note: ['Y is derived from Z and X. Give both directions or neither, and never parallel ones.', Y 轴由 Z 轴和 X 轴导出。两个方向要么都给，要么都不给，且不能平行。]
    Location: {$note: [The origin., 原点。], Coordinates: [1000, 2000, 0]}
    Axis: {$note: [The Z axis., Z 轴。], DirectionRatios: [0, 0, 1]}
    RefDirection: {$note: [Roughly the X axis., X 轴的大致方向。], DirectionRatios: [1, 0, 0]}
  IfcAxis2Placement2D:
    $note: [An origin and an X axis in the plane. Y is X turned a quarter anticlockwise., 平面内的原点和 X 轴。Y 轴由 X 轴逆时针转 90° 得到。]
    Location: [1000, 2000]
    RefDirection: [0, 1]
  IfcAxis1Placement:
    $note: ['A point and one direction, such as an axis of revolution.', 一个点加一个方向，例如旋转轴。]
    Location: [1000, 0, 0]
    Axis: [0, 1, 0]
  IfcAxis2PlacementLinear:
    $note: [Axes that stand at a distance along a curve and follow its direction., 位于曲线某一里程处、方向随曲线而定的坐标系。]
    Location: &chainage !IfcPointByDistanceExpression
      $note: [400 along the curve and 50 to its left., 沿曲线 400、向左偏移 50。]
      DistanceAlong: !IfcLengthMeasure 400
      OffsetLateral: 50
  IfcLinearPlacement:
    $note: [Places a product by chainage rather than by coordinates., 按里程而不是坐标来放置产品。]
    RelativePlacement: {Location: *chainage}
    $within: !IfcSignal {ObjectPlacement: SELF}
  IfcLocalPlacement:
    $note: ['Relative to the storey, so the column stands at (1000, 2000, 3000) in the world.', '相对于楼层放置，因此柱的世界坐标为 (1000, 2000, 3000)。']
    PlacementRelTo:
      $note: ['The placement of a storey. It is relative to nothing, so to the world.', 楼层的位置。没有参照对象，即相对于世界坐标系。]
      RelativePlacement: {Location: [0, 0, 3000]}
      $with: !IfcBuildingStorey {ObjectPlacement: SELF}
    RelativePlacement: {Location: [1000, 2000, 0]}
    $within: !IfcColumn {ObjectPlacement: SELF}
  IfcGridPlacement:
    $note: [Places a product where grid axes A and 1 cross., 把产品放在 A 轴与 1 轴的交点上。]
    $within: !IfcColumn {ObjectPlacement: SELF}
  IfcCartesianPoint:
    $note: ['X, Y and Z in the length unit of the project. A real always has its decimal point.', X、Y、Z 坐标，单位为项目的长度单位。实数必须带小数点。]
    Coordinates: [1000, 2000, 0]
  IfcDirection:
    $note: ['Only the ratios count, so this is 45 degrees in plan. They must not all be zero.', 只有各分量的比值有意义，这里是平面内的 45° 方向。分量不能全为零。]
    DirectionRatios: [1, 1, 0]
  IfcPolyline:
    $note: [Straight pieces through the points. Ending on the first point closes it., 依次连接各点的折线。终点引用起点即为闭合。]
    <<: *outline
  IfcCircle:
    $note: [The circle lies in the XY plane of its placement., 圆位于其定位坐标系的 XY 平面内。]
    Position: !IfcAxis2Placement2D {Location: [500, 500]}
  IfcTrimmedCurve: *arc
  IfcCompositeCurve: {$note: [A straight piece and then an arc., 一段直线接一段圆弧。], Segments: [*straight, *lastSegment]}
  IfcCompositeCurveSegment: {<<: *straight, $within: !IfcCompositeCurve {Segments: [SELF, *lastSegment]}}
  IfcPlane:
    $note: ['The XY plane of the placement, here level at a height of 2500.', 定位坐标系的 XY 平面，这里是标高 2500 处的水平面。]
    Position: {Location: [0, 0, 2500]}
  IfcPolyLoop: *triangle
  IfcFaceOuterBound: *bound
  IfcFace: {$note: [A flat face with one outer bound. Further bounds would be holes., 只有一条外边界的平面。再加边界即为孔洞。], Bounds: [*bound]}
  IfcClosedShell: *shell
  IfcFacetedBrep: {$note: [The solid inside a shell of flat faces., 由平面围成的壳所包围的实体。], Outer: *shell}
  IfcRectangleProfileDef: *section
  IfcCircleProfileDef: {$note: [The size is the radius and not the diameter., 给出的是半径，而不是直径。], ProfileName: D200}
  IfcArbitraryClosedProfileDef:
    $note: [Any closed curve in two dimensions can bound a profile., 任何二维闭合曲线都可以作为截面的轮廓。]
    ProfileName: Slab outline
  IfcExtrudedAreaSolid: *prism
  IfcBooleanClippingResult:
    $note: [The solid minus all that lies above the plane., 从实体中减去平面以上的部分。]
    FirstOperand: *prism
  IfcCartesianPointList3D: *vertices
  IfcTriangulatedFaceSet:
    {$note: [Each triple of positions is one triangle., 每三个序号构成一个三角形。], Coordinates: *vertices, Closed: true}
  IfcIndexedPolygonalFace:
    $note: [The corners of one face as positions in the point list of its face set., 一个面的各个顶点，用所属面集的点列表中的序号表示。]
  IfcPolygonalFaceSet:
    $note: [A mesh whose faces may have any number of corners., 各面顶点数不限的网格。]
    Coordinates: *vertices
    Closed: true
    Faces: [[1, 3, 2], [1, 2, 4], [1, 4, 3], [2, 3, 4]]
  IfcGeometricRepresentationContext: {<<: *model, TrueNorth: {$note: [North in plan., 平面内的正北方向。], DirectionRatios: [0, 1]}}
  IfcGeometricRepresentationSubContext: *bodyContext
  IfcShapeRepresentation: *body
  IfcProductDefinitionShape:
    $note: [All the views of one product. A product with a shape also needs a placement., 一个产品的全部形状表达。有形状的产品还必须有位置。]
    Representations: [*body]
    $within: !IfcColumn {ObjectPlacement: auto, Representation: SELF}
  IfcRepresentationMap: {<<: *map, $with: !IfcMappedItem {MappingSource: SELF, MappingTarget: *shift}}
  IfcMappedItem: {$note: [One use of the stored shape., 对已存储形状的一次使用。], MappingSource: *map, MappingTarget: *shift}
  IfcCartesianTransformationOperator3D: *shift
  IfcColourRgb: *brick
  IfcSurfaceStyle: *style
  IfcStyledItem:
    $note: [The style points at the geometry and not the other way round., 由样式项指向几何，而不是由几何指向样式。]
    Item: *prism
    Styles: [*style]
    Styles@ifc2x3: [[*style]]
  IfcPresentationLayerAssignment:
    $note: [A CAD layer lists its members., CAD 图层列出属于它的对象。]
    Name: S-COLS
    AssignedItems: [*prism]
  IfcFaceBound:
    $note: [A hole in a face. It runs against the outer bound., 面上的孔洞，走向与外边界相反。]
    Bound: [[100, 100, 0], [100, 300, 0], [300, 100, 0]]
    $within: !IfcFace {Bounds: [*bound, SELF]}
  IfcBooleanResult: {$note: [The first solid minus the second., 第一个实体减去第二个实体。], FirstOperand: *prism}
  IfcBoundingBox:
    $note: [The lowest corner and the three sizes of a box along the axes., 与坐标轴平行的包围盒：最小角点和三个方向的尺寸。]
    Corner: [-200, -150, 0]
    ZDim: 3000
  IfcGeometricCurveSet:
    {$note: ['Loose curves, as for a footprint in plan.', 一组互不相连的曲线，例如平面轮廓。], Elements: [*outline, *opening]}
  IfcCurveBoundedPlane:
    $note: [The boundaries are drawn in the two dimensions of the plane itself., 边界在该平面自身的二维坐标系中给出。]
    InnerBoundaries: [*opening]
  IfcSurfaceStyleRendering:
    $note: [A transparency of 0 is opaque and 1 is invisible., 透明度为 0 表示不透明，为 1 表示完全透明。]
    SurfaceColour: *brick
    Transparency: 0.25
    ReflectanceMethod: NOTDEFINED
  IfcPresentationStyleAssignment:
    $note: [A wrapper around styles. From IFC4 on a styled item can do without it., 样式的包装层。从 IFC4 起，样式项可以不经过它直接引用样式。]
    Styles: [*style]
    $within: !IfcStyledItem {Item: *prism, Styles: [SELF]}
