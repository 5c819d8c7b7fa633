// The part of buildingSMART's "bSDD JSON import model" that the export fills, and its rules for codes.

export interface BsddAllowedValue {
  Code: string;
  Value: string;
  Description?: string;
  SortNumber: number;
}

export interface BsddProperty {
  Code: string;
  Name: string;
  Definition?: string;
  Description: string;
  DataType: 'Boolean' | 'Integer' | 'Real' | 'String' | 'Time';
  PropertyValueKind: 'Single' | 'Range' | 'List' | 'Complex' | 'ComplexList';
  AllowedValues?: BsddAllowedValue[];
}

export interface BsddClass {
  Code: string;
  Name: string;
  ClassType: 'Class' | 'GroupOfProperties';
  Definition?: string;
  Description: string;
  ParentClassCode?: string;
  RelatedIfcEntityNamesList?: string[];
  Synonyms: string[];
  ClassProperties: { Code: string; PropertyCode: string; SortNumber: number; IsRequired?: boolean }[];
}

export interface BsddDictionary {
  ModelVersion: string;
  OrganizationCode: string;
  DictionaryCode: string;
  DictionaryName: string;
  DictionaryVersion: string;
  LanguageIsoCode: string;
  LanguageOnly: boolean;
  UseOwnUri: boolean;
  Status: 'Preview';
  QualityAssuranceProcedure: string;
  Classes: BsddClass[];
  Properties: BsddProperty[];
}

/**
 * Gives each name a code, the same one each time it is asked. bSDD reserves the prefixes Ifc and Pset, forbids
 * some characters, and ignores case, so a code that is taken gets a number.
 */
export function codeBook(longest: number): (name: string) => string {
  const codes = new Map<string, string>();
  const taken = new Set<string>();
  return (name) => {
    const known = codes.get(name);
    if (known) return known;
    const plain = name
      .replace(/^Ifc(?=.)/, '')
      .replace(/^Pset_/, 'Set_')
      .replace(/[^\w.-]+/g, '_')
      .replace(/^(?=[\W_]*(?:ifc|pset))/i, 'x');
    let code = plain.slice(0, longest);
    for (let number = 2; taken.has(code.toLowerCase()); number++)
      code = `${plain.slice(0, longest - 1 - String(number).length)}-${number}`;
    taken.add(code.toLowerCase());
    codes.set(name, code);
    return code;
  };
}
