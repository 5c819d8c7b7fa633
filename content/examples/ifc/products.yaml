# Objects, types and relationships.
parts:
  - &layered !IfcRelAssociatesMaterial {RelatedObjects: [SELF], RelatingMaterial: IfcMaterialLayerSetUsage}
  - &flatLayered {<<: *layered, RelatingMaterial: !IfcMaterialLayerSetUsage {LayerSetDirection: AXIS3}}
  - &profiled {<<: *layered, RelatingMaterial: IfcMaterialProfileSetUsage}
  - &ofDoor
    $within: !IfcDoorType {HasPropertySets: [SELF]}
    $within@ifc2x3: !IfcDoorStyle {HasPropertySets: [SELF]}
  - &ofWindow
    $within: !IfcWindowType {HasPropertySets: [SELF]}
    $within@ifc2x3: !IfcWindowStyle {HasPropertySets: [SELF]}

entities:
  IfcObjectDefinition: {Name: '{name}'}
  IfcPropertyDefinition: {Name: '{name}'}
  IfcProduct: {$shown: {ObjectPlacement: auto}}
  IfcPositioningElement: {ObjectPlacement: auto}
  IfcProject: {RepresentationContexts@ifc2x3: auto}
  IfcSpatialStructureElement: {$with: !IfcRelAggregates {RelatingObject: IfcProject, RelatedObjects: [SELF]}}
  IfcBuildingStorey:
    Name: Level {n}
    $with: !IfcRelAggregates {RelatingObject: IfcBuilding, RelatedObjects: [SELF]}
  IfcSpace: {$with: !IfcRelAggregates {RelatingObject: IfcBuildingStorey, RelatedObjects: [SELF]}}
  IfcFacilityPart: {$with: !IfcRelAggregates {RelatingObject: IfcFacility, RelatedObjects: [SELF]}}
  IfcBridgePart: {$with: !IfcRelAggregates {RelatingObject: IfcBridge, RelatedObjects: [SELF]}}
  IfcRoadPart: {$with: !IfcRelAggregates {RelatingObject: IfcRoad, RelatedObjects: [SELF]}}
  IfcRailwayPart: {$with: !IfcRelAggregates {RelatingObject: IfcRailway, RelatedObjects: [SELF]}}
  IfcMarinePart: {$with: !IfcRelAggregates {RelatingObject: IfcMarineFacility, RelatedObjects: [SELF]}}

  IfcWallStandardCase: {$with: *layered}
  IfcSlabStandardCase: {$with: *flatLayered}
  IfcPlateStandardCase: {$with: *flatLayered}
  IfcBeamStandardCase: {$with: *profiled}
  IfcColumnStandardCase: {$with: *profiled}
  IfcMemberStandardCase: {$with: *profiled}
  IfcWallElementedCase: {$with: !IfcRelAggregates {RelatingObject: SELF, RelatedObjects: [IfcMember, IfcPlate]}}
  IfcSlabElementedCase: {$with: !IfcRelAggregates {RelatingObject: SELF, RelatedObjects: [IfcBeam, IfcPlate]}}
  IfcDoorLiningProperties: *ofDoor
  IfcDoorPanelProperties: *ofDoor
  IfcWindowLiningProperties: *ofWindow
  IfcWindowPanelProperties: *ofWindow
  IfcFeatureElementSubtraction: {$within: !IfcRelVoidsElement {RelatedOpeningElement: SELF}}
  IfcFeatureElementAddition: {$within: !IfcRelProjectsElement {RelatedFeatureElement: SELF}}
  IfcTask: {IsMilestone: false, PredefinedType: CONSTRUCTION}
  IfcReinforcingBar: {PredefinedType: MAIN, BarRole: MAIN}
  IfcPerformanceHistory: {LifeCyclePhase: Operation}

  IfcRelAggregates: {RelatingObject: IfcStair, RelatedObjects: [IfcStairFlight, IfcRailing]}
  IfcRelNests: {RelatingObject: IfcTask, RelatedObjects: [IfcTask, IfcTask]}
  IfcRelDeclares: {RelatedDefinitions: [IfcWallType]}
  IfcRelFillsElement: {RelatedBuildingElement: IfcDoor}
  IfcRelSpaceBoundary: {RelatingSpace: IfcSpace, RelatedBuildingElement: auto}
  IfcRelAssignsToProduct: {RelatedObjects: [IfcAnnotation]}
  IfcRelAssociatesProfileDef: {RelatedObjects: [IfcBeam]}
  IfcRelConnectsPathElements: {RelatingPriorities: [], RelatedPriorities: [], RelatedConnectionType: ATSTART, RelatingConnectionType: ATEND}
  IfcRelConnectsWithRealizingElements: {RelatingElement: IfcColumn, RelatedElement: IfcBeam, RealizingElements: [IfcMechanicalFastener]}
  IfcRelInterferesElements: {RelatedElement: IfcDuctSegment, RelatingElement: IfcBeam}
  IfcRelPositions: {RelatingPositioningElement: IfcAlignment, RelatedProducts: [IfcSignal]}
  IfcRelReferencedInSpatialStructure: {RelatedElements: [IfcCurtainWall]}
  IfcRelServicesBuildings: {RelatedBuildings: [IfcBuilding]}
  IfcRelConnectsPorts: {RelatingPort: IfcDistributionPort, RelatedPort: IfcDistributionPort}
  IfcRelConnectsPortToElement: {RelatedElement: IfcFlowSegment}

  # IFC2x3 only.
  IfcZone@ifc2x3: {$with: !IfcRelAssignsToGroup {RelatedObjects: [IfcSpace], RelatingGroup: SELF}}
  IfcInventory@ifc2x3: {$with: !IfcRelAssignsToGroup {RelatedObjects: [IfcFurnishingElement], RelatingGroup: SELF}}
  IfcMove: {$with: !IfcRelAssignsToProcess {RelatedObjects: [IfcFurnishingElement], RelatingProcess: SELF}}
  IfcRelAssignsTasks: {RelatedObjects: [IfcTask], RelatingControl: IfcWorkSchedule}
  IfcRelSchedulesCostItems: {RelatedObjects: [IfcCostItem], RelatingControl: IfcCostSchedule}
