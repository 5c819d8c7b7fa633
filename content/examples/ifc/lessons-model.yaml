# Examples of the project, its elements and their data, with notes in English and Chinese.
parts:
  - &millimetre !IfcSIUnit
    $note: [Millimetres. The * stands for dimensions that follow from the name., 毫米。* 表示量纲由单位名称导出。]
  - &units !IfcUnitAssignment
    $note: [The units of all numbers in the file. At most one of each kind., 文件中所有数值的单位。每类单位至多一个。]
    Units:
      - *millimetre
      - {UnitType: AREAUNIT, Prefix: null, Name: SQUARE_METRE}
      - {UnitType: PLANEANGLEUNIT, Prefix: null, Name: RADIAN}
  - &project !IfcProject
    $note: [The one project of a file is the root of its spatial structure., 每个文件只有一个项目，它是空间结构的根。]
    Name: Office
    RepresentationContexts: [*model]
    UnitsInContext: *units
  - &inProject !IfcRelAggregates
    $note: [Each spatial element must be part of another or of the project., 每个空间结构元素都必须隶属于另一个空间结构元素或项目。]
    RelatingObject: !IfcProject {Name: Office}
    RelatedObjects: [SELF]
  - &wall !IfcWall {Name: North wall}
  - &placed {ObjectPlacement: {$note: [Where it stands., 它所在的位置。]}}
  - &wallShape
    $note: [A 5000 by 200 footprint extruded to a height of 3000., 5000 × 200 的底面拉伸至 3000 高。]
    Representations: [{Items: [{SweptArea: {XDim: 5000, YDim: 200}}]}]
  - &external !IfcPropertySingleValue
    $note: [The value is wrapped in the name of its type., 值的外面写明其类型。]
    Name: IsExternal
    NominalValue: !IfcBoolean true
  - &common !IfcPropertySet
    $note: [Names that start with Pset_ are reserved for the standard sets., 以 Pset_ 开头的名称留给标准属性集使用。]
    Name: Pset_WallCommon
    HasProperties: [*external, {Name: FireRating, NominalValue: !IfcLabel 2h}]
  - &describes !IfcRelDefinesByProperties
    $note: [Objects do not list their properties. This relationship joins the two., 对象本身不列出属性，二者由这个关系连接。]
    RelatedObjects: [*wall]
  - &length !IfcQuantityLength
    $note: ['With no unit of its own, it is in the length unit of the project.', 未指定单位时，采用项目的长度单位。]
    Name: Length
    LengthValue: 5000
  - &area !IfcQuantityArea
    $note: [Areas have their own unit. It is usually square metres even when lengths are in millimetres., 面积有自己的单位：即使长度用毫米，面积通常也用平方米。]
    Name: NetSideArea
    AreaValue: 15
  - &concrete !IfcMaterial {$note: [A material is little more than a name., 材料本身基本上只是一个名称。], Name: Concrete C30}
  - &core !IfcMaterialLayer {$note: [One layer and its thickness., 一个材料层及其厚度。], Material: *concrete}
  - &layers !IfcMaterialLayerSet
    $note: [The layers in order and without gaps., 各层依次排列，层间没有空隙。]
    MaterialLayers: [*core, {Material: {Name: Mineral wool}, LayerThickness: 80}]
    LayerSetName: Insulated wall 280
  - &usage !IfcMaterialLayerSetUsage
    $note: [The layers start 100 behind the wall axis and stack along its Y axis., 各层从墙轴线后方 100 处开始，沿墙的 Y 轴依次叠加。]
    ForLayerSet: *layers
  - &madeOf !IfcRelAssociatesMaterial
    $note: [Says what the elements are made of., 说明这些构件由什么材料构成。]
    RelatedObjects: [*wall]
    RelatingMaterial: *concrete
  - &wallType !IfcWallType
    $note: [A type holds what its occurrences share., 类型保存各个实例共有的信息。]
    Name: Concrete 200
    PredefinedType: STANDARD
  - &typed !IfcRelDefinesByType
    $note: [The type must match its occurrences. A wall takes a wall type., 类型必须与实例相符：墙对应墙类型。]
    RelatedObjects: [*wall]
    RelatingType: *wallType
  - &voids !IfcRelVoidsElement
    $note: [The shape of the opening is cut from the wall., 从墙中减去洞口的形状。]
    RelatingBuildingElement: *wall
  - &fills !IfcRelFillsElement
    $note: [A door or window fills an opening and not the wall itself., 门窗填充的是洞口，而不是墙本身。]
    RelatingOpeningElement: {$with: {<<: *voids, RelatedOpeningElement: SELF}}

lessons:
  IfcProject: *project
  IfcSIUnit: *millimetre
  IfcUnitAssignment: *units
  IfcOwnerHistory:
    $note: ['Who made an object, with what, and when (in seconds since 1970).', 对象由谁、用什么软件、在何时创建（自 1970 年起的秒数）。]
  IfcSite:
    $note: ['Latitude and longitude are degrees, minutes and seconds.', 纬度和经度按度、分、秒给出。]
    Name: Plot 7
    RefLatitude: [39, 54, 27]
    RefLongitude: [116, 23, 29]
    RefElevation: 45000
    CompositionType: ELEMENT
    $with: *inProject
  IfcBuilding:
    {$note: [A building holds storeys., 建筑由楼层组成。], Name: Block A, CompositionType: ELEMENT, $with: *inProject}
  IfcBuildingStorey:
    $note: [The elevation is for information. The placement decides where the storey is., 标高仅供参考，楼层的实际位置由其位置属性决定。]
    Name: Level 2
    ObjectPlacement: {RelativePlacement: {Location: [0, 0, 3000]}}
    CompositionType: ELEMENT
    Elevation: 3000
  IfcSpace:
    $note: [The name is the room number. A space is a part of its storey., 名称即房间编号。空间是楼层的组成部分。]
    Name: '101'
    LongName: Meeting room
    CompositionType: ELEMENT
    PredefinedType: SPACE
  IfcWall:
    $note: [The first value is a GlobalId of 22 characters that no other object may have., 第一个值是 22 个字符的全局唯一标识，不能与其他对象重复。]
    <<: *placed
    Name: North wall
    Representation: *wallShape
    Tag: W-01
    PredefinedType: STANDARD
  IfcWallStandardCase:
    $note: [A wall of constant thickness. It must have a material layer set usage., 厚度不变的墙。它必须关联一个材料层集用法。]
    <<: *placed
    Name: North wall
    $with: {<<: *madeOf, RelatedObjects: [SELF], RelatingMaterial: *usage}
  IfcWallType: {<<: *wallType, $with: {<<: *typed, RelatingType: SELF}}
  IfcSlab:
    $note: [The outline in plan is extruded by the thickness., 平面轮廓按板厚拉伸。]
    <<: *placed
    Name: Floor 120
    Representation: [{Items: [{SweptArea: IfcArbitraryClosedProfileDef, Depth: 120}]}]
    PredefinedType: FLOOR
  IfcColumn:
    {$note: [A section extruded upwards., 截面向上拉伸而成。], <<: *placed, Name: KZ1, Representation: [*body], PredefinedType: COLUMN}
  IfcBeam:
    $note: [The placement turns the local Z axis level so that the extrusion runs along the span., 位置把局部 Z 轴转为水平，使拉伸沿跨度方向进行。]
    Name: KL1
    ObjectPlacement: {RelativePlacement: {Location: [0, 0, 3000], Axis: [1, 0, 0], RefDirection: [0, 1, 0]}}
    Representation: [{Items: [{SweptArea: {XDim: 250, YDim: 500}, Depth: 6000}]}]
    PredefinedType: BEAM
  IfcDoor:
    $note: [The height comes before the width., 先写高度，后写宽度。]
    Name: M0921
    OverallHeight: 2100
    OverallWidth: 900
    PredefinedType: DOOR
    $with: {<<: *fills, RelatedBuildingElement: SELF}
  IfcWindow:
    $note: [The height comes before the width., 先写高度，后写宽度。]
    Name: C1815
    OverallHeight: 1500
    OverallWidth: 1800
    PredefinedType: WINDOW
    $with: {<<: *fills, RelatedBuildingElement: SELF}
  IfcOpeningElement:
    $note: [An opening must void exactly one element., 洞口必须且只能开在一个构件上。]
    <<: *placed
    Name: Door opening
    Representation: [{Items: [{SweptArea: {XDim: 900, YDim: 200}, Depth: 2100}]}]
    PredefinedType: OPENING
    $with: {<<: *voids, RelatedOpeningElement: SELF}
  IfcBuildingElementProxy:
    {$note: [For what no other entity describes. It must have a name., 用于没有合适实体可用的构件。它必须有名称。], <<: *placed, Name: Sculpture}
  IfcFlowSegment:
    $note: ['A length of pipe, duct or cable. Its type says which.', 一段管道、风管或电缆，具体是哪种由其类型说明。]
    <<: *placed
    Name: Cold water DN50
    $with: !IfcRelDefinesByType {RelatedObjects: [SELF], RelatingType: !IfcPipeSegmentType {PredefinedType: RIGIDSEGMENT}}
  IfcDistributionPort:
    $note: [The point where a pipe joins the next. A source is an outlet., 管段与下一段相接的位置。SOURCE 表示出口。]
    Name: Outlet
    FlowDirection: SOURCE
    PredefinedType: PIPE
    SystemType: DOMESTICCOLDWATER
    $with: !IfcRelNests {RelatingObject: IfcPipeSegment, RelatedObjects: [SELF]}
    $with@ifc2x3: !IfcRelConnectsPortToElement {RelatingPort: SELF}

  IfcPropertySingleValue: *external
  IfcPropertySet: {<<: *common, $with: {<<: *describes, RelatingPropertyDefinition: SELF}}
  IfcQuantityLength: *length
  IfcQuantityArea: *area
  IfcElementQuantity:
    $note: [Quantities are attached in the same way as properties., 数量集与属性集的关联方式相同。]
    Name: Qto_WallBaseQuantities
    Name@ifc2x3: BaseQuantities
    Quantities: [*length, *area]
    $with: {<<: *describes, RelatingPropertyDefinition: SELF}
  IfcMaterial: {<<: *concrete, $with: {<<: *madeOf, RelatingMaterial: SELF}}
  IfcMaterialLayer: *core
  IfcMaterialLayerSet: *layers
  IfcMaterialLayerSetUsage: {<<: *usage, $with: {<<: *madeOf, RelatingMaterial: SELF}}

  IfcRelAggregates:
    $note: [The whole comes first and then its parts., 先写整体，后写各组成部分。]
  IfcRelContainedInSpatialStructure:
    $note: [Here the elements come first. Each is contained in at most one place., 这里先写构件。每个构件至多包含在一个空间结构中。]
    RelatedElements: [*wall, IfcColumn]
  IfcRelDefinesByProperties: {<<: *describes, RelatingPropertyDefinition: *common}
  IfcRelDefinesByType: *typed
  IfcRelAssociatesMaterial: *madeOf
  IfcRelVoidsElement: *voids
  IfcRelFillsElement: *fills
  IfcRelSpaceBoundary:
    $note: [Says which element bounds a room. A physical boundary needs a real element., 说明房间由哪个构件围合。物理边界必须对应真实的构件。]
    RelatedBuildingElement: *wall
    InternalOrExternalBoundary: EXTERNAL

  IfcMember:
    {$note: ['A brace, mullion or other bar that is neither beam nor column.', 支撑、竖梃等不属于梁和柱的杆件。], Name: Brace, PredefinedType: BRACE}
  IfcElementAssembly:
    $note: [An assembly takes its shape from its parts., 组合构件的形状来自它的各个组成部分。]
    Name: Roof truss
    AssemblyPlace: FACTORY
    PredefinedType: TRUSS
    $with: !IfcRelAggregates {RelatingObject: SELF, RelatedObjects: [IfcMember, IfcMember, IfcPlate]}
  IfcDiscreteAccessory:
    {$note: [A small part that is added to a larger element., 附加在较大构件上的小零件。], Name: Anchor plate, PredefinedType: ANCHORPLATE}
  IfcBeamType:
    $note: [The type holds the shape. Its beams reuse it through mapped items., 类型保存形状，各根梁通过映射项复用。]
    Name: 400x300
    RepresentationMaps: [*map]
  IfcQuantityVolume: {$note: [In the volume unit of the project., 采用项目的体积单位。], Name: NetVolume, VolumeValue: 3}
  IfcQuantityWeight: {$note: [A mass and not a force., 这里是质量，而不是重力。], Name: NetWeight, WeightValue: 7500}
  IfcQuantityCount: {$note: [A number of pieces has no unit., 件数没有单位。], Name: Count, CountValue: 12}
