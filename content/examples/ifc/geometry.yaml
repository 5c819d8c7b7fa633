# Geometry, topology and profiles.
parts:
  - &outline !IfcPolyline [[0, 0], [1000, 0], [1000, 600], [0, 600], [0, 0]]
  - &opening !IfcPolyline [[200, 200], [400, 200], [400, 400], [200, 200]]
  - &flatLine !IfcPolyline [[0, 0], [1000, 0]]
  - &flatOrigin !IfcAxis2Placement2D {}
  - &openProfile !IfcArbitraryOpenProfileDef {}
  - &onPlane !IfcPcurve {}
  - &round !IfcCircleProfileDef {}
  - &faces
    - !IfcFace {Bounds: [!IfcFaceOuterBound {Bound: [[0, 0, 0], [0, 1000, 0], [1000, 0, 0]]}]}
    - !IfcFace {Bounds: [!IfcFaceOuterBound {Bound: [[0, 0, 0], [1000, 0, 0], [0, 0, 1000]]}]}
    - !IfcFace {Bounds: [!IfcFaceOuterBound {Bound: [[0, 0, 0], [0, 0, 1000], [0, 1000, 0]]}]}
    - !IfcFace {Bounds: [!IfcFaceOuterBound {Bound: [[1000, 0, 0], [0, 1000, 0], [0, 0, 1000]]}]}
  - &cavity !IfcClosedShell
    - !IfcFace {Bounds: [!IfcFaceOuterBound {Bound: [[100, 100, 100], [300, 100, 100], [100, 300, 100]]}]}
    - !IfcFace {Bounds: [!IfcFaceOuterBound {Bound: [[100, 100, 100], [100, 100, 300], [300, 100, 100]]}]}
    - !IfcFace {Bounds: [!IfcFaceOuterBound {Bound: [[100, 100, 100], [100, 300, 100], [100, 100, 300]]}]}
    - !IfcFace {Bounds: [!IfcFaceOuterBound {Bound: [[300, 100, 100], [100, 100, 300], [100, 300, 100]]}]}
  - &onRim {VertexGeometry: !IfcCartesianPoint [100, 0, 0]}
  - &rim !IfcEdgeCurve {EdgeStart: *onRim, EdgeEnd: *onRim, EdgeGeometry: !IfcCircle {}}
  - &rimLoop !IfcEdgeLoop [{EdgeElement: *rim}]
  - &dome !IfcClosedShell
    - !IfcAdvancedFace {FaceSurface: !IfcSphericalSurface {}}
    - !IfcAdvancedFace {Bounds: [!IfcFaceOuterBound {Bound: *rimLoop, Orientation: false}], SameSense: false}
  - &onBubble {VertexGeometry: !IfcCartesianPoint [20, 0, 40]}
  - &inside {Location: !IfcCartesianPoint [0, 0, 40]}
  - &equator !IfcEdgeLoop
    - EdgeElement: !IfcEdgeCurve {EdgeStart: *onBubble, EdgeEnd: *onBubble, EdgeGeometry: !IfcCircle {Position: !IfcAxis2Placement3D {<<: *inside}, Radius: 20}}
  - &ball !IfcSphericalSurface {Position: *inside, Radius: 20}
  - &bubble !IfcClosedShell
    - !IfcAdvancedFace {Bounds: [!IfcFaceOuterBound {Bound: *equator}], FaceSurface: *ball, SameSense: false}
    - !IfcAdvancedFace {Bounds: [!IfcFaceOuterBound {Bound: *equator, Orientation: false}], FaceSurface: *ball, SameSense: false}
  - &corners [[0, 0, 0], [1000, 0, 0], [0, 1000, 0], [0, 0, 1000]]

entities:
  IfcCartesianPoint: {Coordinates: {$each: [[0, 0, 0], [1000, 0, 0], [1000, 1000, 0], [0, 1000, 0]]}}
  IfcDirection: {DirectionRatios: [0, 0, 1]}
  IfcCartesianPointList2D: {CoordList: [[0, 0], [1000, 0], [1000, 600]]}
  IfcCartesianPointList3D: {CoordList: *corners}
  IfcPlacement: {Location: !IfcCartesianPoint [0, 0, 0]}
  IfcAxis2Placement2D: {Location: !IfcCartesianPoint [0, 0]}
  IfcAxis2PlacementLinear: {Location: IfcPointByDistanceExpression}
  IfcCartesianTransformationOperator: {LocalOrigin: [0, 0, 0]}
  IfcCartesianTransformationOperator2D: {LocalOrigin: [0, 0]}
  IfcCartesianTransformationOperator2DnonUniform: {Scale: 1, Scale2: 2}
  IfcCartesianTransformationOperator3DnonUniform: {Scale: 1, Scale2: 2, Scale3: 0.5}
  IfcPolyline: {Points: [[0, 0, 0], [1000, 0, 0]]}
  IfcLine: {Pnt: [0, 0, 0], Dir: {Orientation: [1, 0, 0]}}
  IfcEllipse: {SemiAxis2: 600}
  IfcTrimmedCurve:
    {BasisCurve: IfcCircle, Trim1: [!IfcParameterValue 0], Trim2: [!IfcParameterValue 1.5708], MasterRepresentation: PARAMETER}
  IfcIndexedPolyCurve: {Points: IfcCartesianPointList2D}
  IfcCompositeCurve: {SelfIntersect: false}
  IfcCompositeCurveSegment: {Transition: DISCONTINUOUS}
  IfcReparametrisedCompositeCurveSegment: {$within: !IfcCompositeCurve {Segments: [SELF]}}
  Ifc2DCompositeCurve: {Segments: [{Transition: CONTINUOUS, ParentCurve: *outline}]}
  IfcCompositeCurveOnSurface:
    Segments: [!IfcCompositeCurveSegment {ParentCurve: *onPlane}]
    Segments@ifc4x3: [!IfcCurveSegment {ParentCurve: *onPlane}]
  IfcBoundaryCurve:
    Segments: [!IfcCompositeCurveSegment {Transition: CONTINUOUS, ParentCurve: !IfcPcurve {ReferenceCurve: *outline}}]
    Segments@ifc4x3:
      - !IfcCurveSegment
        {Transition: CONTINUOUS, SegmentLength: !IfcLengthMeasure 3200, ParentCurve: !IfcPcurve {ReferenceCurve: *outline}}
  IfcPcurve: {ReferenceCurve: *flatLine}
  IfcSurfaceCurve: {AssociatedGeometry: [*onPlane]}
  IfcIntersectionCurve:
    AssociatedGeometry:
      - *onPlane
      - {BasisSurface: !IfcPlane {Position: {Axis: [0, 1, 0], RefDirection: [1, 0, 0]}}}
  IfcSeamCurve:
    Curve3D: !IfcPolyline [[100, 0, 0], [100, 0, 1000]]
    AssociatedGeometry:
      - {BasisSurface: IfcCylindricalSurface, ReferenceCurve: !IfcPolyline [[0, 0], [0, 1000]]}
      - {BasisSurface: IfcCylindricalSurface, ReferenceCurve: !IfcPolyline [[6.2832, 0], [6.2832, 1000]]}
  IfcOffsetCurve2D: {BasisCurve: *flatLine, Distance: 100, SelfIntersect: false}
  IfcOffsetCurve3D: {Distance: 100, SelfIntersect: false}
  IfcPolynomialCurve: {Position: *flatOrigin, CoefficientsX: [0, 1], CoefficientsY: [0, 0, 0.001]}
  IfcSpiral: {Position: *flatOrigin}
  IfcCurveSegment: {Transition: DISCONTINUOUS, SegmentStart: !IfcLengthMeasure 0}
  IfcBSplineCurve:
    Degree: 2
    ControlPointsList: [[0, 0, 0], [1000, 0, 0], [1000, 1000, 0]]
    CurveForm: UNSPECIFIED
    ClosedCurve: false
    SelfIntersect: false
  IfcBSplineCurveWithKnots: {KnotMultiplicities: [3, 3], Knots: [0, 1], KnotSpec: UNSPECIFIED}
  IfcRationalBSplineCurveWithKnots: {WeightsData: [1, 0.7071, 1]}
  IfcRationalBezierCurve: {WeightsData: [1, 0.7071, 1]}
  IfcBSplineSurface:
    ControlPointsList: [[[0, 0, 0], [0, 1000, 0]], [[1000, 0, 0], [1000, 1000, 300]]]
    SurfaceForm: UNSPECIFIED
    UClosed: false
    VClosed: false
    SelfIntersect: false
  IfcBSplineSurfaceWithKnots:
    {UMultiplicities: [2, 2], VMultiplicities: [2, 2], UKnots: [0, 1], VKnots: [0, 1], KnotSpec: UNSPECIFIED}
  IfcRationalBSplineSurfaceWithKnots: {WeightsData: [[1, 1], [1, 2]]}
  IfcToroidalSurface: {MajorRadius: 500}
  IfcRectangularTrimmedSurface: {U1: 0, V1: 0, U2: 1000, V2: 600}
  IfcCurveBoundedPlane: {OuterBoundary: *outline, InnerBoundaries: []}
  IfcSweptSurface: {SweptCurve: *openProfile}
  IfcSurfaceOfRevolution: {AxisPosition: &hinge {Location: [-1000, 0, 0], Axis: [0, 1, 0]}}
  IfcRevolvedAreaSolid: {Axis: *hinge}
  IfcExtrudedAreaSolid: {Depth: 3000}
  IfcExtrudedAreaSolidTapered: {EndSweptArea: &smaller !IfcRectangleProfileDef {XDim: 200, YDim: 150}}
  IfcRevolvedAreaSolidTapered: {EndSweptArea: *smaller}
  IfcDirectrixCurveSweptAreaSolid: {SweptArea: *round}
  IfcSurfaceCurveSweptAreaSolid: {StartParam@ifc2x3: 0, EndParam@ifc2x3: 1}
  IfcSweptDiskSolid: {StartParam@ifc2x3: 0, EndParam@ifc2x3: 1}
  IfcSweptDiskSolidPolygonal: {FilletRadius: 150}
  IfcSectionedSpine:
    CrossSections: [auto, *smaller]
    CrossSectionPositions: [{RefDirection: [0, 1, 0], Axis: [1, 0, 0]}, {Location: [1000, 0, 0], RefDirection: [0, 1, 0], Axis: [1, 0, 0]}]
  IfcSectionedSolidHorizontal:
    CrossSections: [auto, *smaller]
    CrossSectionPositions: &stations [{Location: !IfcPointByDistanceExpression {DistanceAlong: !IfcLengthMeasure 0}}, auto]
  IfcSectionedSurface: {CrossSections: [*openProfile, *openProfile], CrossSectionPositions: *stations}
  IfcBooleanResult: {Operator: DIFFERENCE, SecondOperand: IfcSphere}
  IfcBooleanClippingResult:
    SecondOperand: !IfcHalfSpaceSolid {BaseSurface: {Position: {Location: [0, 0, 2500]}}, AgreementFlag: false}
  IfcPolygonalBoundedHalfSpace: {PolygonalBoundary: *outline}
  IfcTriangulatedFaceSet: {CoordIndex: [[1, 3, 2], [1, 2, 4], [1, 4, 3], [2, 3, 4]]}
  IfcTriangulatedIrregularNetwork: {Closed: false, CoordIndex: [[1, 2, 3]], Flags: [0]}
  IfcIndexedPolygonalFace: {CoordIndex: [1, 2, 3], $within: !IfcPolygonalFaceSet {Faces: [SELF]}}
  IfcIndexedPolygonalFaceWithVoids:
    InnerCoordIndices: [[4, 5, 6]]
    $within: !IfcPolygonalFaceSet
      Coordinates: [[0, 0, 0], [1000, 0, 0], [0, 1000, 0], [100, 100, 0], [100, 300, 0], [300, 100, 0]]
      Faces: [SELF]

  IfcEdge: {EdgeStart: {VertexGeometry: [0, 0, 0]}, EdgeEnd: {VertexGeometry: [1000, 0, 0]}}
  IfcSubedge: {EdgeEnd: {VertexGeometry: [500, 0, 0]}}
  IfcPolyLoop: {Polygon: [[0, 0, 0], [1000, 0, 0], [0, 1000, 0]]}
  IfcEdgeLoop: {EdgeList: [{EdgeElement: *rim}]}
  IfcFace: {Bounds: [IfcFaceOuterBound]}
  IfcAdvancedFace: {Bounds: [!IfcFaceOuterBound {Bound: *rimLoop}]}
  IfcClosedShell: {CfsFaces: *faces}
  IfcFacetedBrepWithVoids: {Voids: [*cavity]}
  IfcAdvancedBrep: {Outer: *dome}
  IfcAdvancedBrepWithVoids: {Voids: [*bubble]}

  IfcProfileDef: {ProfileType: AREA}
  IfcParameterizedProfileDef: {Position@ifc2x3: *flatOrigin}
  IfcArbitraryClosedProfileDef: {OuterCurve: *outline}
  IfcArbitraryProfileDefWithVoids: {InnerCurves: [*opening]}
  IfcArbitraryOpenProfileDef: {ProfileType: CURVE, Curve: *flatLine}
  IfcCenterLineProfileDef: {ProfileType: AREA}
  IfcOpenCrossProfileDef: {ProfileType: CURVE, Widths: [3750], Slopes: [0.02]}
  IfcCompositeProfileDef: {Profiles: [auto, !IfcCircleProfileDef {Position: {Location: [500, 0]}}]}
  IfcEllipseProfileDef: {SemiAxis2: 600}
  IfcIShapeProfileDef: {OverallWidth: 150}
  IfcRectangleHollowProfileDef: {OuterFilletRadius: 18}
  IfcTrapeziumProfileDef: {TopXDim: 200, TopXOffset: 100}
