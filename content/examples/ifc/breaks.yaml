# For each rule, the change to the entity's example that breaks it. A key lists the rule's labels in all editions.
parts:
  - &wrongType
    $note: [Its type object is a wall type., 它关联的类型对象是墙类型。]
    $with: !IfcRelDefinesByType {RelatedObjects: [SELF], RelatingType: IfcWallType}
  - &unnamedKind {$note: [USERDEFINED needs the kind to be named., 取 USERDEFINED 时必须写明具体类型。], PredefinedType: USERDEFINED}
  - &flatRay !IfcLine {Pnt: [0, 0], Dir: {Orientation: [1, 0]}}
  - &inSpace !IfcPolyline [[200, 200, 0], [400, 200, 0], [400, 400, 0], [200, 200, 0]]
  - &twice {$note: [Two styles are of one kind., 同一类样式出现了两次。]}

breaks:
  IfcAxis2Placement3D:
    LocationIs3D WR1: {$note: [The origin has only two coordinates., 原点只有两个坐标。], Location: [1000, 2000]}
    AxisIs3D WR2: {$note: [The Z axis has only two components., Z 轴方向只有两个分量。], Axis: [0, 1]}
    RefDirIs3D WR3: {$note: [The X axis has only two components., X 轴方向只有两个分量。], RefDirection: [1, 0]}
    AxisToRefDirPosition WR4: {$note: [The two directions are parallel., 两个方向平行。], RefDirection: [0, 0, -1]}
    AxisAndRefDirProvision WR5: {$note: [Only one of the two directions is given., 两个方向只给出了一个。], RefDirection: null}

  IfcDerivedUnit:
    WR2: {$note: [USERDEFINED needs the kind to be named., 取 USERDEFINED 时必须写明具体类型。], UnitType: USERDEFINED}
  IfcConversionBasedUnit:
    7.12.3-1: {$note: [An inch is 25.4 mm and not 25., 1 英寸是 25.4 mm，而不是 25 mm。], ConversionFactor: {ValueComponent: !IfcLengthMeasure 25}}
  IfcNamedUnit:
    WR1: {$note: [The metre is not a unit of mass., 米不是质量单位。], UnitType: MASSUNIT}
  IfcUnitAssignment:
    WR01: {$note: [There are two units of length., 出现了两个长度单位。], Units: [*millimetre, *metre]}

  IfcBlobTexture:
    RasterCodeByteStream: {$note: [Twelve bits are no whole number of bytes., 12 位不是整数个字节。], RasterCode: 0FFF}
  IfcCurveStyle:
    MeasureOfWidth WR11: {$note: [The width is a ratio., 线宽写成了比值。], CurveWidth: !IfcRatioMeasure 0.5}
    IdentifiableCurveStyle:
      {$note: ['It has no font, width or colour.', 线型、线宽和颜色都没有给出。], CurveWidth: null, CurveColour: null}
  IfcCurveStyleFontPattern:
    VisibleLengthGreaterEqualZero WR01: {$note: [The visible length is negative., 可见段长度为负值。], VisibleSegmentLength: -6}
  IfcDraughtingPreDefinedCurveFont:
    PreDefinedCurveFontNames WR31: {$note: [This is not one of the predefined names., 这不是预定义的线型名称。], Name: wavy}
  IfcFillAreaStyle:
    MaxOneColour WR11: {<<: *twice, FillStyles: [IfcColourRgb, IfcColourRgb]}
    MaxOneExtHatchStyle WR12: {<<: *twice, FillStyles: [IfcExternallyDefinedHatchStyle, IfcExternallyDefinedHatchStyle]}
    ConsistentHatchStyleDef WR13:
      $note: [An external hatch style must stand alone., 外部定义的填充样式不能与其他样式并用。]
      FillStyles: [IfcExternallyDefinedHatchStyle, IfcFillAreaStyleHatching]
  IfcPixelTexture:
    MinPixelInS WR21: {$note: [The width is zero., 宽度为零。], Width: 0}
    MinPixelInT WR22: {$note: [The height is zero., 高度为零。], Height: 0}
    NumberOfColours WR23: {$note: [A pixel has five components., 每个像素有五个颜色分量。], ColourComponents: 5}
    SizeOfPixelList WR24: {$note: [Two by two needs four pixels., 2 × 2 的图像需要四个像素。], Height: 2}
    PixelAsByteAndSameLength: {$note: [The pixels differ in length., 各像素的位数不同。], Pixel: [0FF0000, 0FF]}
  IfcSurfaceStyle:
    MaxOneShading WR11: {<<: *twice, Styles: [IfcSurfaceStyleShading, IfcSurfaceStyleShading]}
    MaxOneLighting WR12: {<<: *twice, Styles: [IfcSurfaceStyleLighting, IfcSurfaceStyleLighting]}
    MaxOneRefraction WR13: {<<: *twice, Styles: [IfcSurfaceStyleRefraction, IfcSurfaceStyleRefraction]}
    MaxOneTextures WR14: {<<: *twice, Styles: [IfcSurfaceStyleWithTextures, IfcSurfaceStyleWithTextures]}
    MaxOneExtDefined WR15: {<<: *twice, Styles: [IfcExternallyDefinedSurfaceStyle, IfcExternallyDefinedSurfaceStyle]}
  IfcTextureCoordinateGenerator:
    7.13.3-12: {$note: [This is not one of the listed modes., 这不是规定的生成模式。], Mode: CYLINDER}
  IfcTextStyleFontModel:
    MeasureOfFontSize WR31: {$note: [The size is zero., 字号为零。], FontSize: !IfcLengthMeasure 0}
  IfcTextLiteralWithExtent:
    WR31: {$note: [A planar box would bring a second placement., 平面框会带来第二个位置。], Extent: IfcPlanarBox}

  IfcArbitraryClosedProfileDef:
    WR1: {$note: [The curve has three dimensions., 曲线是三维的。], OuterCurve: *inSpace}
    WR2: {$note: [A line cannot close., 直线无法闭合。], OuterCurve: *flatRay}
    WR3: {$note: [An offset curve is not allowed here., 这里不允许使用偏置曲线。], OuterCurve: !IfcOffsetCurve2D {BasisCurve: *outline}}
    7.16.3-1-1: {$note: [The curve does not close., 曲线没有闭合。], OuterCurve: &gapped !IfcPolyline [[200, 200], [400, 200], [400, 400]]}
  IfcArbitraryOpenProfileDef:
    7.16.3-2-3: {$note: [The curve is closed., 曲线是闭合的。], Curve: *outline}
    WR11: {$note: [An open curve bounds no area., 开曲线围不成面。], ProfileType: AREA}
    WR12: {$note: [The curve has three dimensions., 曲线是三维的。], Curve: IfcPolyline}
  IfcArbitraryProfileDefWithVoids:
    WR1: {$note: [Only an area can have voids., 只有面才能带孔洞。], ProfileType: CURVE}
    WR2: {$note: [The inner curve has three dimensions., 内边界曲线是三维的。], InnerCurves: [*inSpace]}
    WR3: {$note: [A line cannot bound a void., 直线围不成孔洞。], InnerCurves: [*flatRay]}
    7.16.3-3-4: {$note: [The inner curve does not close., 内边界曲线没有闭合。], InnerCurves: [*gapped]}
  IfcAsymmetricIShapeProfileDef:
    ValidFlangeThickness: {$note: [The flanges are thicker than the whole depth., 翼缘厚度之和超过了截面高度。], TopFlangeThickness: 295}
    ValidWebThickness:
      $note: [The web is wider than the flanges., 腹板比翼缘还宽。]
      WebThickness: 160
      BottomFlangeFilletRadius: null
      TopFlangeFilletRadius: null
  IfcCompositeProfileDef:
    InvariantProfileType WR1: {$note: [An area is mixed with a curve., 面与曲线混用。], Profiles: [auto, *openProfile]}
    NoRecursion WR2: {$note: [One part is itself composite., 其中一个组成部分本身也是组合截面。], Profiles: [*round, IfcCompositeProfileDef]}
  IfcDerivedProfileDef:
    InvariantProfileType WR1: {$note: [The parent is an area but this is a curve., 父截面是面，而本截面是曲线。], ProfileType: CURVE}

  IfcDistributionChamberElement: {CorrectTypeAssigned: *wrongType}
  IfcBuildingElementPart: {CorrectPredefinedType: *unnamedKind, CorrectTypeAssigned: *wrongType}
  IfcBuildingElementPartType: {CorrectPredefinedType: *unnamedKind}
  IfcDiscreteAccessory: {CorrectTypeAssigned: *wrongType}
  IfcFastener: {CorrectTypeAssigned: *wrongType}
  IfcMechanicalFastener: {CorrectTypeAssigned: *wrongType}
  IfcDistributionSystem:
    5.3.11-3:
      $note: [A part of the system is not a distribution system., 系统的组成部分不是分配系统。]
      $with: !IfcRelAggregates {RelatingObject: SELF, RelatedObjects: [IfcZone]}
    5.3.11-4:
      $note: [A wall is assigned to the system., 把墙指派给了该系统。]
      $with: !IfcRelAssignsToGroup {RelatingGroup: SELF, RelatedObjects: [IfcWall]}
  IfcFlowSegment:
    5.3.20-2: &layeredSegment
      $note: [Its material is given as layers., 其材料按材料层集给出。]
      $with: !IfcRelAssociatesMaterial {RelatedObjects: [SELF], RelatingMaterial: IfcMaterialLayerSet}
  IfcFlowSegmentType: {5.3.21-2: *layeredSegment}
