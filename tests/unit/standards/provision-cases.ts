// For each rule and checked provision: a template, values of its gap that meet it, and values that break it.
const guid = (n) => `'${String(n).padStart(22, '0')}'`;
const points = `#91=IFCCARTESIANPOINT((0.,0.));#92=IFCCARTESIANPOINT((1.,0.));#93=IFCCARTESIANPOINT((0.,1.));
#94=IFCCARTESIANPOINT((0.,0.,0.));#95=IFCCARTESIANPOINT((1.,0.,0.));#96=IFCDIRECTION((1.,0.));#97=IFCVECTOR(#96,1.);
#80=IFCPOLYLINE((#91,#92,#93,#91));#81=IFCPOLYLINE((#91,#92,#93));#82=IFCPOLYLINE((#94,#95,#94));#83=IFCLINE(#91,#97);
#84=IFCOFFSETCURVE2D(#80,1.,.F.);#98=IFCAXIS2PLACEMENT3D(#94,$,$);#85=IFCCIRCLE(#98,1.);
#86=IFCTRIMMEDCURVE(#85,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(1.)),.T.,.PARAMETER.);
#99=IFCCARTESIANPOINTLIST2D(((0.,0.),(1.,0.),(0.,1.)));#87=IFCINDEXEDPOLYCURVE(#99,(IFCLINEINDEX((1,2)),IFCARCINDEX((2,3,1))),$);
#88=IFCINDEXEDPOLYCURVE(#99,$,$);#70=IFCCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,.T.,#82);#89=IFCCOMPOSITECURVE((#70),.F.);`;
const fills = `#2=IFCCOLOURRGB($,0.,0.,0.);#3=IFCCOLOURRGB($,1.,0.,0.);#4=IFCEXTERNALLYDEFINEDHATCHSTYLE('a',$,$);
#5=IFCEXTERNALLYDEFINEDHATCHSTYLE('b',$,$);#8=IFCCURVESTYLE($,$,$,#2,$);#6=IFCFILLAREASTYLEHATCHING(#8,IFCPOSITIVELENGTHMEASURE(1.),$,$,0.);
#9=IFCSTYLEDITEM($,(#8),$);#7=IFCFILLAREASTYLETILES((#97,#97),(#9),1.);${points}#1=IFCFILLAREASTYLE($,(%),$);`;
const units = `#2=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#4=IFCSIUNIT(*,.MASSUNIT.,.KILO.,.GRAM.);
#5=IFCMONETARYUNIT('CNY');#6=IFCMONETARYUNIT('EUR');#7=IFCDERIVEDUNITELEMENT(#2,2);
#8=IFCDERIVEDUNIT((#7),.TORQUEUNIT.,$);#9=IFCDERIVEDUNIT((#7),.TORQUEUNIT.,$);`;
const profiles = `#2=IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.);#3=IFCCIRCLEPROFILEDEF(.AREA.,$,$,2.);#4=IFCCIRCLEPROFILEDEF(.CURVE.,$,$,1.);
#5=IFCCOMPOSITEPROFILEDEF(.AREA.,$,(#2,#3),$);`;
const pixels = '#1=IFCPIXELTEXTURE(.T.,.T.,$,$,$,%);';
const closed = `${points}#1=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,%);`;
const voids = `${points}#1=IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#80,(%));`;
const open = `${points}#1=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,%);`;
const beam = '#1=IFCASYMMETRICISHAPEPROFILEDEF(.AREA.,$,$,%,$,$,$,$,$);';

const twice = (label, element) => [
  `IfcSurfaceStyle.${label}`,
  `#4=IFCCOLOURRGB($,0.,0.,0.);#5=IFCIMAGETEXTURE(.T.,.T.,$,$,$,'a');#2=${element};#3=${element};#1=IFCSURFACESTYLE($,.BOTH.,(%));`,
  ['#2'],
  ['#2,#3'],
];

const typed = (entity, more = '', moreOfType = '') => [
  `${entity}.CorrectTypeAssigned`,
  `#1=${entity.toUpperCase()}(${guid(1)},$,$,$,$,$,$,$,${more}$);#2=${entity.toUpperCase()}TYPE(${guid(2)},$,'a',$,$,$,$,$,$,.NOTDEFINED.${moreOfType});
#3=IFCWALLTYPE(${guid(3)},$,'b',$,$,$,$,$,$,.NOTDEFINED.);%`,
  ['', `#4=IFCRELDEFINESBYTYPE(${guid(4)},$,$,$,(#1),#2);`],
  [`#4=IFCRELDEFINESBYTYPE(${guid(4)},$,$,$,(#1),#3);`],
];

export const ifcRules = [
  [
    'IfcDerivedUnit.WR2',
    `${units}#1=IFCDERIVEDUNIT((#7),%);`,
    [".USERDEFINED.,'a'", '.TORQUEUNIT.,$'],
    ['.USERDEFINED.,$'],
  ],
  [
    'IfcNamedUnit.WR1',
    '#1=IFCSIUNIT(*,%);',
    ['.AREAUNIT.,$,.SQUARE_METRE.', '.USERDEFINED.,$,.GRAM.'],
    ['.AREAUNIT.,$,.METRE.'],
  ],
  ['IfcUnitAssignment.WR01', `${units}#1=IFCUNITASSIGNMENT((%));`, ['#2,#4,#5,#8'], ['#2,#3', '#5,#6', '#8,#9']],
  ['IfcBlobTexture.RasterCodeByteStream', `#1=IFCBLOBTEXTURE(.T.,.T.,$,$,$,'PNG',%);`, ['"0FF"'], ['"0F"']],
  [
    'IfcCurveStyle.MeasureOfWidth',
    '#1=IFCCURVESTYLE($,$,%,$,$);',
    ['$', 'IFCPOSITIVELENGTHMEASURE(1.)', "IFCDESCRIPTIVEMEASURE('by layer')"],
    ['IFCLENGTHMEASURE(1.)', "IFCDESCRIPTIVEMEASURE('thin')"],
  ],
  ['IfcCurveStyle.IdentifiableCurveStyle', '#1=IFCCURVESTYLE($,$,%,$,$);', ['IFCPOSITIVELENGTHMEASURE(1.)'], ['$']],
  ['IfcCurveStyleFontPattern.VisibleLengthGreaterEqualZero', '#1=IFCCURVESTYLEFONTPATTERN(%,1.);', ['0.'], ['-1.']],
  [
    'IfcDraughtingPreDefinedCurveFont.PreDefinedCurveFontNames',
    '#1=IFCDRAUGHTINGPREDEFINEDCURVEFONT(%);',
    ["'chain double dash'"],
    ["'wavy'"],
  ],
  ['IfcFillAreaStyle.MaxOneColour', fills, ['#2,#6'], ['#2,#3']],
  ['IfcFillAreaStyle.MaxOneExtHatchStyle', fills, ['#4'], ['#4,#5']],
  ['IfcFillAreaStyle.ConsistentHatchStyleDef', fills, ['#4', '#2,#6', '#2,#7'], ['#4,#2', '#4,#6', '#6,#7', '#2,#3']],
  ['IfcPixelTexture.MinPixelInS', pixels, ['1,1,1,("0FF")'], ['0,1,1,("0FF")']],
  ['IfcPixelTexture.MinPixelInT', pixels, ['1,1,1,("0FF")'], ['1,0,1,("0FF")']],
  ['IfcPixelTexture.NumberOfColours', pixels, ['1,1,4,("0FF")'], ['1,1,5,("0FF")', '1,1,0,("0FF")']],
  ['IfcPixelTexture.SizeOfPixelList', pixels, ['2,1,1,("0FF","000")'], ['2,1,1,("0FF")']],
  [
    'IfcPixelTexture.PixelAsByteAndSameLength',
    pixels,
    ['2,1,1,("0FF","000")'],
    ['2,1,1,("0FF","00000")', '1,1,1,("0F")'],
  ],
  twice('MaxOneShading', 'IFCSURFACESTYLESHADING(#4,$)'),
  twice('MaxOneLighting', 'IFCSURFACESTYLELIGHTING(#4,#4,#4,#4)'),
  twice('MaxOneRefraction', 'IFCSURFACESTYLEREFRACTION($,$)'),
  twice('MaxOneTextures', 'IFCSURFACESTYLEWITHTEXTURES((#5))'),
  twice('MaxOneExtDefined', "IFCEXTERNALLYDEFINEDSURFACESTYLE('a',$,$)"),
  [
    'IfcTextStyleFontModel.MeasureOfFontSize',
    "#1=IFCTEXTSTYLEFONTMODEL('a',('b'),$,$,$,%);",
    ['IFCLENGTHMEASURE(1.)', 'IFCPOSITIVELENGTHMEASURE(1.)'],
    ['IFCLENGTHMEASURE(0.)', 'IFCRATIOMEASURE(1.)'],
  ],
  [
    'IfcTextLiteralWithExtent.WR31',
    `${points}#2=IFCPLANAREXTENT(1.,1.);#3=IFCPLANARBOX(1.,1.,#98);#1=IFCTEXTLITERALWITHEXTENT('a',#98,.LEFT.,%,'center');`,
    ['#2'],
    ['#3'],
  ],
  ['IfcArbitraryClosedProfileDef.WR1', closed, ['#80', '#83', '#84', '#87'], ['#82', '#85', '#86', '#89']],
  ['IfcArbitraryClosedProfileDef.WR2', closed, ['#80'], ['#83']],
  ['IfcArbitraryClosedProfileDef.WR3', closed, ['#80'], ['#84']],
  [
    'IfcArbitraryOpenProfileDef.WR11',
    `${points}#1=%;`,
    ['IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#81)', 'IFCCENTERLINEPROFILEDEF(.AREA.,$,#81,1.)'],
    ['IFCARBITRARYOPENPROFILEDEF(.AREA.,$,#81)'],
  ],
  ['IfcArbitraryOpenProfileDef.WR12', open, ['#81'], ['#82']],
  [
    'IfcArbitraryProfileDefWithVoids.WR1',
    `${points}#1=IFCARBITRARYPROFILEDEFWITHVOIDS(%,$,#80,(#87));`,
    ['.AREA.'],
    ['.CURVE.'],
  ],
  ['IfcArbitraryProfileDefWithVoids.WR2', voids, ['#87'], ['#87,#82']],
  ['IfcArbitraryProfileDefWithVoids.WR3', voids, ['#87'], ['#83']],
  [
    'IfcAsymmetricIShapeProfileDef.ValidFlangeThickness',
    beam,
    ['5.,4.,1.,2.,$,5.,1.', '5.,4.,1.,9.,$,5.,$'],
    ['5.,4.,1.,2.,$,5.,2.'],
  ],
  [
    'IfcAsymmetricIShapeProfileDef.ValidWebThickness',
    beam,
    ['5.,4.,1.,1.,$,5.,1.'],
    ['1.,4.,1.,1.,$,5.,1.', '5.,4.,1.,1.,$,1.,1.'],
  ],
  [
    'IfcCompositeProfileDef.InvariantProfileType',
    `${profiles}#1=IFCCOMPOSITEPROFILEDEF(.AREA.,$,(%),$);`,
    ['#2,#3'],
    ['#2,#4'],
  ],
  ['IfcCompositeProfileDef.NoRecursion', `${profiles}#1=IFCCOMPOSITEPROFILEDEF(.AREA.,$,(%),$);`, ['#2,#3'], ['#2,#5']],
  ['IfcDerivedProfileDef.InvariantProfileType', `${profiles}#1=IFCMIRROREDPROFILEDEF(.AREA.,$,%,*,$);`, ['#2'], ['#4']],
  [
    'IfcBuildingElementPart.CorrectPredefinedType',
    `#1=IFCBUILDINGELEMENTPART(${guid(1)},$,$,$,%);`,
    ['$,$,$,$,$', "'a',$,$,$,.USERDEFINED."],
    ['$,$,$,$,.USERDEFINED.'],
  ],
  [
    'IfcBuildingElementPartType.CorrectPredefinedType',
    `#1=IFCBUILDINGELEMENTPARTTYPE(${guid(1)},$,'a',$,$,$,$,$,%);`,
    ['$,.INSULATION.', "'a',.USERDEFINED."],
    ['$,.USERDEFINED.'],
  ],
  typed('IfcDistributionChamberElement'),
  typed('IfcBuildingElementPart'),
  typed('IfcDiscreteAccessory'),
  typed('IfcFastener'),
  typed('IfcMechanicalFastener', '$,$,', ',$,$'),
];

const materials = (owner) =>
  `#1=${owner};#2=IFCMATERIAL('a',$,$);#3=IFCMATERIALLIST((#2));#4=IFCRELASSOCIATESMATERIAL(${guid(4)},$,$,$,(#1),%);`;
const system = `#1=IFCDISTRIBUTIONSYSTEM(${guid(1)},$,$,$,$,$,$);#2=IFCDISTRIBUTIONCIRCUIT(${guid(2)},$,$,$,$,$,$);
#3=IFCPUMP(${guid(3)},$,$,$,$,$,$,$,$);#4=IFCWALL(${guid(4)},$,$,$,$,$,$,$,$);`;
const conversion = (name, value, unit) =>
  `#10=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(${value}),${unit});#1=IFCCONVERSIONBASEDUNIT(#11,.USERDEFINED.,'${name}',#10);`;

export const ifcProvisions = [
  [
    'IfcConversionBasedUnit.7.12.3-1',
    `${units}#11=IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0);%`,
    [
      conversion('inch', '0.0254', '#2'),
      conversion('FOOT', '304.8', '#3'),
      conversion('pound', '0.454', '#4'),
      conversion('chi', '0.33', '#2'),
    ],
    [conversion('inch', '25.4', '#2'), conversion('FOOT', '0.3048', '#3'), conversion('pound', '454.', '#4')],
  ],
  [
    'IfcTextureCoordinateGenerator.7.13.3-12',
    "#2=IFCIMAGETEXTURE(.T.,.T.,$,$,$,'a');#1=IFCTEXTURECOORDINATEGENERATOR((#2),%,$);",
    ["'COORD'"],
    ["'CUBE'"],
  ],
  ['IfcArbitraryClosedProfileDef.7.16.3-1-1', closed, ['#80', '#85', '#87'], ['#81', '#88']],
  ['IfcArbitraryOpenProfileDef.7.16.3-2-3', open, ['#81', '#86', '#88'], ['#80', '#87']],
  ['IfcArbitraryProfileDefWithVoids.7.16.3-3-4', voids, ['#87,#85'], ['#87,#81']],
  ['IfcDistributionSystem.5.3.11-3', `${system}#5=IFCRELAGGREGATES(${guid(5)},$,$,$,#1,(%));`, ['#2'], ['#2,#3']],
  ['IfcDistributionSystem.5.3.11-4', `${system}#5=IFCRELASSIGNSTOGROUP(${guid(5)},$,$,$,(%),$,#1);`, ['#3'], ['#3,#4']],
  ['IfcFlowSegment.5.3.20-2', materials(`IFCPIPESEGMENT(${guid(1)},$,$,$,$,$,$,$,$)`), ['#2'], ['#3']],
  [
    'IfcFlowSegmentType.5.3.21-2',
    materials(`IFCPIPESEGMENTTYPE(${guid(1)},$,'a',$,$,$,$,$,$,.NOTDEFINED.)`),
    ['#2'],
    ['#3'],
  ],
];

export const stepProvisions = [
  [
    'representation_relationship_with_transformation.4.4.9-IP1',
    `#2=REPRESENTATION_CONTEXT('a','');#3=REPRESENTATION_CONTEXT('b','');#4=REPRESENTATION_ITEM('a');#5=REPRESENTATION_ITEM('b');
#6=REPRESENTATION('a',(#4),#2);#7=REPRESENTATION('b',(#5),#3);#8=%;#1=REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION('','',#6,#7,#8);`,
    ["ITEM_DEFINED_TRANSFORMATION('','',#4,#5)", "FUNCTIONALLY_DEFINED_TRANSFORMATION('','')"],
    ["ITEM_DEFINED_TRANSFORMATION('','',#5,#4)"],
  ],
  [
    'parametric_representation_context.4.4.13-IP1',
    `#2=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));#3=SI_UNIT(*,$,.RADIAN.);#4=REPRESENTATION_ITEM('a');#5=REPRESENTATION('a',(#4),#1);
#1=(%PARAMETRIC_REPRESENTATION_CONTEXT()REPRESENTATION_CONTEXT('a',''));`,
    ['', 'GLOBAL_UNIT_ASSIGNED_CONTEXT((#3))'],
    ['GLOBAL_UNIT_ASSIGNED_CONTEXT((#2,#3))'],
  ],
];
