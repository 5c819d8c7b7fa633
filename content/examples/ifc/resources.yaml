# Units, people, materials, representations, styles and loads.
parts:
  - &metre !IfcSIUnit {UnitType: LENGTHUNIT, Prefix: null, Name: METRE}
  - &second !IfcSIUnit {UnitType: TIMEUNIT, Prefix: null, Name: SECOND}
  - &ofProduct !IfcProductDefinitionShape {Representations: [SELF]}
  - &pointsAlong {ShapeRepresentations: [!IfcShapeRepresentation {RepresentationType: GeometricSet, Items: [IfcCartesianPoint]}]}
  - &gridU {AxisTag: A, AxisCurve: !IfcPolyline [[0, 0], [6000, 0]]}
  - &gridV {AxisTag: '1', AxisCurve: !IfcPolyline [[0, 0], [0, 6000]]}

entities:
  IfcSIUnit: {UnitType: LENGTHUNIT, Prefix: MILLI, Name: METRE}
  IfcDimensionalExponents:
    {LengthExponent: 1, MassExponent: 0, TimeExponent: 0, ElectricCurrentExponent: 0,
     ThermodynamicTemperatureExponent: 0, AmountOfSubstanceExponent: 0, LuminousIntensityExponent: 0}
  IfcContextDependentUnit: {Dimensions: {LengthExponent: 0}, UnitType: USERDEFINED, Name: pieces}
  IfcConversionBasedUnit: {UnitType: LENGTHUNIT, Name: inch, ConversionFactor: {ValueComponent: !IfcLengthMeasure 25.4}}
  IfcConversionBasedUnitWithOffset:
    Dimensions: {LengthExponent: 0, ThermodynamicTemperatureExponent: 1}
    UnitType: THERMODYNAMICTEMPERATUREUNIT
    Name: fahrenheit
    ConversionFactor:
      ValueComponent: !IfcThermodynamicTemperatureMeasure 0.5555555556
      UnitComponent: {UnitType: THERMODYNAMICTEMPERATUREUNIT, Prefix: null, Name: KELVIN}
    ConversionOffset: -459.67
  IfcDerivedUnit: {Elements: [{Unit: *metre}, {Unit: *second, Exponent: -1}], UnitType: LINEARVELOCITYUNIT}
  IfcCurrencyRelationship: {RelatedMonetaryUnit: {Currency: EUR}, ExchangeRate: 0.13}

  IfcPerson: {FamilyName: Li, GivenName: Ming}
  IfcOrganization: {Name: {$each: [Design Institute, Contractor]}}
  IfcApplication: {ApplicationFullName: Modeller, ApplicationIdentifier: modeller}
  IfcPostalAddress: {Town: Beijing, PostalCode: '100000', Country: China}
  IfcTelecomAddress: {ElectronicMailAddresses: [office@example.org]}
  IfcApproval: {Name: '{name}'}
  IfcExternalReference: {Name: '{name}'}
  IfcDocumentElectronicFormat: {FileExtension: pdf, MimeContentType: application, MimeSubtype: pdf}
  IfcCoordinateReferenceSystem: {Name: 'EPSG:4548'}
  IfcGeographicCRS: {Name: 'EPSG:4490'}
  IfcMapConversion: {Eastings: 448000, Northings: 4418000, OrthogonalHeight: 45}
  IfcCostValue: {$shown: {AppliedValue: !IfcMonetaryMeasure 1200}}

  IfcMaterial: {Name: {$each: [Concrete C30, Mineral wool]}}
  IfcMaterialLayer: {Material: auto, $within: !IfcMaterialLayerSet {MaterialLayers: [SELF]}}
  IfcMaterialLayerSetUsage: {LayerSetDirection: AXIS2, OffsetFromReferenceLine: -100}
  IfcMaterialProfile: {Material: auto, $within: !IfcMaterialProfileSet {MaterialProfiles: [SELF]}}
  IfcMaterialConstituent: {$within: !IfcMaterialConstituentSet {MaterialConstituents: [SELF]}}
  IfcMaterialProfileSetUsage: {$within: !IfcRelAssociatesMaterial {RelatedObjects: [IfcBeam], RelatingMaterial: SELF}}
  IfcTimeSeries@ifc4: {$with: !IfcExternalReferenceRelationship {RelatedResourceObjects: [SELF]}}
  IfcMaterialProfileSetUsageTapering: {ForProfileEndSet: {MaterialProfiles: [{Profile: *smaller}]}}
  IfcPropertySingleValue: {Name: {$each: [ClearWidth, ClearHeight]}, NominalValue: auto}
  IfcPropertyBoundedValue: {UpperBoundValue: !IfcLengthMeasure 1200, LowerBoundValue: !IfcLengthMeasure 900}
  IfcPropertyEnumeration: {Name: Finish, EnumerationValues: [!IfcLabel Matt, !IfcLabel Gloss]}
  IfcPropertyEnumeratedValue: {Name: Finish, EnumerationValues: [!IfcLabel Matt], EnumerationReference: auto}
  IfcPropertyListValue: {Name: Spans, ListValues: [!IfcLengthMeasure 6000, !IfcLengthMeasure 7200]}
  IfcPropertyTableValue:
    Name: SoundReduction
    DefiningValues: [!IfcFrequencyMeasure 125, !IfcFrequencyMeasure 500]
    DefinedValues: [!IfcReal 38, !IfcReal 47]
  IfcPropertyReferenceValue: {PropertyReference: IfcMaterial}
  IfcTableRow: {RowCells: auto}
  IfcTable: {Rows: auto}

  IfcGeometricRepresentationContext: {ContextType: Model, Precision: 0.00001}
  IfcGeometricRepresentationSubContext: {ContextIdentifier: Body, TargetView: MODEL_VIEW}
  IfcShapeModel: {$within: *ofProduct}
  IfcShapeRepresentation: {RepresentationIdentifier: Body, RepresentationType: SweptSolid}
  IfcTopologyRepresentation: {RepresentationIdentifier: Reference, RepresentationType: Edge, Items: [IfcEdge]}
  IfcStyledRepresentation: {Items: [!IfcStyledItem {Item: null}]}
  IfcMaterialDefinitionRepresentation: {Representations: [IfcStyledRepresentation]}
  IfcProductDefinitionShape: {$within: &shaped !IfcWall {ObjectPlacement: {RelativePlacement: {Location: [1000, 0, 0]}}, Representation: SELF}}
  IfcShapeAspect:
    ShapeRepresentations: [{Items: [{Depth: 600}]}]
    PartOfProductDefinitionShape: !IfcProductDefinitionShape {$with: *shaped}
  IfcPresentationLayerAssignment: {Name: A-WALL, AssignedItems: [IfcExtrudedAreaSolid]}
  IfcPresentationLayerWithStyle: {LayerFrozen: false, LayerBlocked: false}
  IfcGridAxis: {<<: *gridU, $within: !IfcGrid {UAxes: [SELF]}}
  IfcGrid: {ObjectPlacement: auto, UAxes: [*gridU], VAxes: [*gridV]}
  IfcVirtualGridIntersection: {IntersectingAxes: [*gridU, *gridV], OffsetDistances: [0, 0], $with: !IfcGrid {}}

  IfcColourRgb: {Red: {$each: [0.8, 0.2]}, Green: 0.4, Blue: 0.3}
  IfcColourRgbList: {ColourList: [[0.8, 0.4, 0.3]]}
  IfcIndexedColourMap: {ColourIndex: [1, 1, 1, 1]}
  IfcStyledItem: {Item: auto, Styles@ifc2x3: auto}
  IfcLightSourcePositional: {DistanceAttenuation: 0, QuadricAttenuation: 0}
  IfcLightSourceGoniometric: {ColourTemperature: 4000, LuminousFlux: 1200}
  IfcCurveStyle: {CurveWidth: auto, CurveColour: auto}
  IfcCurveStyleFontPattern: {VisibleSegmentLength: 6, InvisibleSegmentLength: 3}
  IfcFillAreaStyleHatching: {StartOfNextHatchLine: !IfcPositiveLengthMeasure 5}
  IfcDraughtingPreDefinedColour: {Name: red}
  IfcDraughtingPreDefinedCurveFont: {Name: dashed}
  IfcDraughtingPreDefinedTextFont: {Name: ISO 3098-1 font A}
  IfcTextStyleFontModel: {FontFamily: auto, FontSize: !IfcLengthMeasure 3.5}
  IfcTextStyle: {TextFontStyle: IfcTextStyleFontModel}
  IfcImageTexture: {URLReference: brick.png, UrlReference: brick.png}
  IfcBlobTexture: {RasterFormat: PNG, RasterCode: 089504E470D0A1A0A, RasterCode@ifc2x3: true}
  IfcPixelTexture: {Width: 2, Height: 1, ColourComponents: 3, Pixel: [0FF0000, 00000FF]}
  IfcTextureCoordinateGenerator: {Mode: COORD}
  IfcTextureVertex: {Coordinates: {$each: [[0, 0], [1, 0], [0, 1]]}}
  IfcTextureVertexList: {TexCoordsList: [[0, 0], [1, 0], [0, 1]]}
  IfcTextureCoordinateIndices: {TexCoordIndex: [1, 2, 3]}
  IfcTextureCoordinateIndicesWithVoids: {TexCoordsOf: IfcIndexedPolygonalFaceWithVoids, InnerTexCoordIndices: [[4, 5, 6]]}
  IfcTextureMap@ifc2x3: {$within: !IfcAnnotationSurface {Item: IfcFaceBasedSurfaceModel, TextureCoordinates: SELF}}
  IfcAnnotationSurface: {Item: IfcPlane}
  IfcAnnotationFillArea: {OuterBoundary: *outline}

  # The draughting entities of IFC2x3.
  IfcAnnotationOccurrence: {Item: null}
  IfcAnnotationCurveOccurrence: {Item: *flatLine, Styles@ifc2x3: [[IfcCurveStyle]]}
  IfcPreDefinedDimensionSymbol: {Name: diameter}
  IfcPreDefinedPointMarkerSymbol: {Name: dot}
  IfcPreDefinedTerminatorSymbol: {Name: filled arrow}
  IfcDimensionCurve: {$with: !IfcLinearDimension {Contents: [SELF]}}
  IfcDimensionCurveDirectedCallout: {Contents: [!IfcDimensionCurve {$with: null}]}
  IfcDimensionCurveTerminator: {AnnotatedCurve: IfcDimensionCurve}
  IfcDimensionCalloutRelationship: {Name: primary, RelatingDraughtingCallout: IfcLinearDimension, RelatedDraughtingCallout: [IfcAnnotationTextOccurrence]}
  IfcDimensionPair: {Name: chained, RelatingDraughtingCallout: IfcLinearDimension, RelatedDraughtingCallout: IfcLinearDimension}

  IfcStructuralLoadSingleForce: {ForceZ: -10000}
  IfcStructuralLoadLinearForce: {LinearForceZ: -5}
  IfcStructuralLoadPlanarForce: {PlanarForceZ: -0.002}
  IfcStructuralLoadConfiguration: {Values: [IfcStructuralLoadSingleForce]}
  IfcSurfaceReinforcementArea: {SurfaceReinforcement1: [0.5, 0.5]}
  IfcStructuralCurveAction: {AppliedLoad: IfcStructuralLoadLinearForce}
  IfcStructuralSurfaceAction: {AppliedLoad: IfcStructuralLoadPlanarForce}
  IfcStructuralLinearAction: {AppliedLoad: IfcStructuralLoadLinearForce, PredefinedType: CONST}
  IfcStructuralPlanarAction: {AppliedLoad: IfcStructuralLoadPlanarForce, PredefinedType: CONST}
  IfcStructuralConnection: {$with: !IfcRelConnectsStructuralMember {RelatedStructuralConnection: SELF}}
  IfcRelConnectsStructuralMember: {$shown: {RelatedStructuralConnection: {$with: null}}}
  IfcStructuralLoadCase: {PredefinedType: LOAD_CASE}
  IfcStructuralSurfaceMemberVarying: {Thickness: 200, VaryingThicknessLocation: *pointsAlong}
