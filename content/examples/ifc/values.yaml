# What the generator uses when nothing more particular is written. Lengths are in millimetres, angles in radians.
types:
  IfcGloballyUniqueId: '{guid}'
  IfcLengthMeasure: 1000
  IfcAreaMeasure: 12
  IfcVolumeMeasure: 2.4
  IfcMassMeasure: 75
  IfcTimeMeasure: 3600
  IfcPlaneAngleMeasure: 0.5236
  IfcRatioMeasure: 0.5
  IfcParameterValue: 0.5
  IfcThermodynamicTemperatureMeasure: 293.15
  IfcElectricVoltageMeasure: 220
  IfcFrequencyMeasure: 50
  IfcDimensionCount: 3
  IfcTimeStamp: 1767225600
  IfcDate: '2026-03-02'
  IfcDateTime: '2026-03-02T08:00:00'
  IfcTime: '08:00:00'
  IfcDuration: P5D
  IfcYearNumber: 2026
  IfcMonthInYearNumber: 3
  IfcDayInMonthNumber: 2
  IfcHourInDay: 8
  IfcURIReference: https://example.org/resource
  IfcBoxAlignment: center
  IfcFontStyle: normal
  IfcFontVariant: normal
  IfcFontWeight: normal
  IfcTextFontName: SimSun
  IfcTextAlignment: left
  IfcTextDecoration: none
  IfcTextTransformation: none
  IfcPresentableText: Room 101
  IfcCompoundPlaneAngleMeasure: [39, 54, 27]
  IfcChangeActionEnum: NOCHANGE
  IfcTextPath: RIGHT
  IfcSurfaceSide: BOTH

  IfcValue: !IfcLengthMeasure 1000
  IfcMeasureValue: !IfcLengthMeasure 1000
  IfcSizeSelect: !IfcPositiveLengthMeasure 0.35
  IfcMetricValueSelect: !IfcLengthMeasure 1000
  IfcMetricValueSelect@ifc2x3: !IfcText At least 1000 mm
  IfcUnit: IfcSIUnit
  IfcNamedUnit: IfcSIUnit
  IfcColour: IfcColourRgb
  IfcActorSelect: IfcOrganization
  IfcDateTimeSelect: IfcCalendarDate
  IfcMaterialSelect: IfcMaterial
  IfcMaterialDefinition: IfcMaterial
  IfcProperty: IfcPropertySingleValue
  IfcPhysicalQuantity: IfcQuantityLength
  IfcPropertySetDefinition: IfcPropertySet
  IfcPropertySetDefinitionSelect: IfcPropertySet
  IfcPropertyTemplate: IfcSimplePropertyTemplate
  IfcRoot: IfcWall
  IfcDefinitionSelect: IfcWall
  IfcObjectDefinition: IfcWall
  IfcObject: IfcWall
  IfcProduct: IfcWall
  IfcProductSelect: IfcWall
  IfcElement: IfcWall
  IfcBuildingElement: IfcWall
  IfcTypeObject: IfcWallType
  IfcContext: IfcProject
  IfcProcess: IfcTask
  IfcProcessSelect: IfcTask
  IfcResource: IfcLaborResource
  IfcResourceSelect: IfcLaborResource
  IfcExternalReference: IfcDocumentReference
  IfcResourceObjectSelect: IfcMaterial
  IfcSpatialElement: IfcBuildingStorey
  IfcSpatialStructureElement: IfcBuildingStorey
  IfcFeatureElementSubtraction: IfcOpeningElement
  IfcStructuralLoad: IfcStructuralLoadSingleForce
  IfcStructuralMember: IfcStructuralCurveMember
  IfcStructuralConnection: IfcStructuralPointConnection
  IfcStructuralActivity: IfcStructuralPointAction
  IfcStructuralActivityAssignmentSelect: IfcStructuralPointConnection

  IfcObjectPlacement: IfcLocalPlacement
  IfcAxis2Placement: IfcAxis2Placement3D
  IfcPlacement: IfcAxis2Placement3D
  IfcPoint: IfcCartesianPoint
  IfcPointOrVertexPoint: IfcCartesianPoint
  IfcCurve: IfcPolyline
  IfcBoundedCurve: IfcPolyline
  IfcCurveOrEdgeCurve: IfcPolyline
  IfcGeometricSetSelect: IfcPolyline
  IfcSurface: IfcPlane
  IfcSurfaceOrFaceSurface: IfcPlane
  IfcSolidModel: IfcExtrudedAreaSolid
  IfcBooleanOperand: IfcExtrudedAreaSolid
  IfcRepresentationItem: IfcExtrudedAreaSolid
  IfcGeometricRepresentationItem: IfcExtrudedAreaSolid
  IfcLayeredItem: IfcShapeRepresentation
  IfcCsgSelect: IfcBlock
  IfcProfileDef: IfcRectangleProfileDef
  IfcCartesianTransformationOperator: IfcCartesianTransformationOperator3D
  IfcVertex: IfcVertexPoint
  IfcLoop: IfcPolyLoop
  IfcShell: IfcOpenShell
  IfcRepresentation: IfcShapeRepresentation
  IfcShapeModel: IfcShapeRepresentation
  IfcRepresentationContext: IfcGeometricRepresentationContext
  IfcProductRepresentation: IfcProductDefinitionShape
  IfcPresentationStyle: IfcSurfaceStyle
  IfcPresentationStyleSelect: IfcSurfaceStyle
  IfcStyleAssignmentSelect: IfcSurfaceStyle
  IfcSurfaceStyleElementSelect: IfcSurfaceStyleShading
  IfcFillStyleSelect: IfcColourRgb
  IfcSurfaceTexture: IfcImageTexture
  IfcCoordinateReferenceSystem: IfcProjectedCRS
  IfcCoordinateReferenceSystemSelect: IfcGeometricRepresentationContext
  IfcSegment: IfcCompositeCurveSegment
  IfcCurveMeasureSelect: !IfcLengthMeasure 1000

lengths:
  FilletRadius: 8
  EdgeRadius: 4
  InnerRadius: 80
  RoundingRadius: 20
  Radius: 100
  LayerThickness: 200
  Thickness: 10
  FlangeWidth: 150
  OverallWidth: 900
  OverallHeight: 2100
  Diameter: 20
  Girth: 20
  Spacing: 200
  Offset: 20
  Width: 200
  Depth: 300
  Height: 150
  Elevation: 3000
  XDim: 400
  YDim: 300

texts:
  Name: '{name}'
  Version: '1.0'
  Identification: A-{n}
  Identifier: A-{n}
  Currency: CNY
  SteelGrade: HRB400
  TimeStamp: '2026-03-02T08:00:00'
  EndTime: '2026-03-06T17:00:00'
