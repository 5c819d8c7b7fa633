// A model's standard property and quantity sets against their templates. Everything here is a warning.
import type { PropertySetTemplate, PropertyTemplate } from '../../editions/bundle.ts';
import { typeChain } from '../../express/types.ts';
import type { Bilingual } from '../../i18n/language.ts';
import { propertyFaults } from '../../i18n/property-checks.ts';
import { nearestName } from '../../text/nearest.ts';
import { shortened } from '../../text/shortened.ts';
import { memberReader } from '../evaluate/attributes.ts';
import { dependsOnFault } from '../evaluate/interruptions.ts';
import type { Program } from '../evaluate/program.ts';
import { Aggregate, EnumItem, Instance, plain, Typed, type Value } from '../evaluate/values.ts';
import type { Draft } from '../findings.ts';
import type { Context } from './context.ts';
import { nameRecord } from './describe.ts';

/** For each kind of template: the entity that it asks for, and the attributes that hold values of its data type. */
const templateKinds: Record<string, string[]> = {
  P_SINGLEVALUE: ['IfcPropertySingleValue', 'NominalValue'],
  P_ENUMERATEDVALUE: ['IfcPropertyEnumeratedValue', 'EnumerationValues'],
  P_BOUNDEDVALUE: ['IfcPropertyBoundedValue', 'UpperBoundValue', 'LowerBoundValue', 'SetPointValue'],
  P_LISTVALUE: ['IfcPropertyListValue', 'ListValues'],
  P_TABLEVALUE: ['IfcPropertyTableValue', 'DefiningValues'],
  P_REFERENCEVALUE: ['IfcPropertyReferenceValue'],
  P_COMPLEX: ['IfcComplexProperty'],
  Q_LENGTH: ['IfcQuantityLength'],
  Q_AREA: ['IfcQuantityArea'],
  Q_VOLUME: ['IfcQuantityVolume'],
  Q_COUNT: ['IfcQuantityCount'],
  Q_WEIGHT: ['IfcQuantityWeight'],
  Q_TIME: ['IfcQuantityTime'],
};

/** The members of an attribute, or its one value. A faulty one has none. */
function valuesOf(instance: Instance, name: string, program: Program): Value[] {
  try {
    const value = memberReader(instance.shape.memberNamed(name), program)(instance);
    const inner = plain(value);
    return inner instanceof Aggregate && (value === inner || inner.items[0] instanceof Instance)
      ? inner.toArray()
      : value === null
        ? []
        : [value];
  } catch (thrown) {
    if (thrown === dependsOnFault) return [];
    throw thrown;
  }
}

class PropertySetChecker {
  private readonly context: Context;
  private readonly templates: Map<string, PropertySetTemplate>;
  private readonly isPartial: boolean;
  /** A property is often shared by many sets, and is reported once. */
  private readonly reported = new Set<string>();
  private readonly nearSets = new Map<string, string | undefined>();

  constructor(context: Context, templates: readonly PropertySetTemplate[]) {
    this.context = context;
    this.isPartial = templates.length === 0 || templates.some(({ partial }) => partial);
    this.templates = new Map(templates.map((template) => [template.name, template]));
  }

  checkSet(set: Instance): void {
    const name = this.text(set, 'Name');
    if (!name || !/^(Pset|Qto)_/i.test(name)) return;
    const template = this.templates.get(name);
    if (!template) {
      if (!this.nearSets.has(name)) this.nearSets.set(name, nearestName(name, this.templates.keys()));
      const near = this.nearSets.get(name);
      if (this.isPartial) this.report(set, propertyFaults.notListed(shortened(name)), undefined, 'unchecked');
      else this.report(set, propertyFaults.unknownSet(shortened(name), near), near ? { name: near } : undefined);
      return;
    }
    const wanted = template.kind === 'qto' ? 'IfcElementQuantity' : 'IfcPropertySet';
    if (!this.is(set, wanted) && !this.is(set, 'IfcExtendedProperties'))
      this.report(set, propertyFaults.expected(name, wanted, set.shape.name), { name });
    else
      this.checkMembers(
        ['HasProperties', 'Quantities', 'Properties'].flatMap((list) => this.instances(set, list)),
        template,
        template.properties,
      );
    for (const owner of this.ownersOf(set)) this.checkOwner(set, owner, template);
  }

  private checkMembers(members: Instance[], set: PropertySetTemplate, templates: readonly PropertyTemplate[]): void {
    for (const member of members) {
      const name = this.text(member, 'Name');
      const template = templates.find((candidate) => candidate.name === name);
      if (template) this.checkProperty(member, set, template);
      else if (name === undefined) continue;
      else if (set.partial)
        this.report(member, propertyFaults.notListed(`${set.name}.${shortened(name)}`), undefined, 'unchecked');
      else
        this.report(
          member,
          propertyFaults.unknownProperty(
            set.name,
            shortened(name),
            nearestName(
              name,
              templates.map((each) => each.name),
            ),
          ),
          { name: set.name },
        );
    }
  }

  private checkProperty(property: Instance, set: PropertySetTemplate, template: PropertyTemplate): void {
    const { program } = this.context.checker;
    const expected = (wanted: string, found: string, near?: string): void =>
      this.report(
        property,
        propertyFaults.expected(`${set.name}.${template.name}`, shortened(wanted, 160), found, near),
        { name: set.name, member: template.name },
      );
    const [entity, ...attributes] = templateKinds[template.templateType] ?? [];
    if (entity && !this.is(property, entity)) {
      expected(entity, property.shape.name);
      return;
    }
    if (template.properties) this.checkMembers(this.instances(property, 'HasProperties'), set, template.properties);
    const typed = [
      ...attributes.map((name) => [name, template.dataType]),
      ['DefinedValues', template.secondaryDataType],
    ];
    for (const [attribute = '', dataType] of typed) {
      const wanted = program.schema.types.get(dataType?.toLowerCase() ?? '');
      const items = template.enumeration?.items ?? [];
      for (const value of valuesOf(property, attribute, program)) {
        const text = plain(value);
        if (wanted && value instanceof Typed && !typeChain(value.type).includes(wanted))
          expected(wanted.name, value.type.name);
        else if (items.length > 0 && typeof text === 'string' && !items.includes(text))
          expected(items.join(' | '), `'${shortened(text)}'`, nearestName(text, items));
      }
    }
  }

  private ownersOf(set: Instance): Instance[] {
    const { population } = this.context;
    const users = population.usage.users(set.record, undefined).map((record) => population.instance(record));
    return users.flatMap((user) => {
      if (this.is(user, 'IfcTypeObject')) return [user];
      return this.is(user, 'IfcRelDefinesByProperties') ? this.instances(user, 'RelatedObjects') : [];
    });
  }

  private checkOwner(
    set: Instance,
    owner: Instance,
    { name, applicableTo, templateType = '' }: PropertySetTemplate,
  ): void {
    const known = applicableTo.filter(({ entity }) =>
      this.context.checker.program.schema.entities.has(entity.toLowerCase()),
    );
    const [type] = [...this.instances(owner, 'IsTypedBy'), ...this.instances(owner, 'IsDefinedBy')].flatMap(
      (relation) => this.instances(relation, 'RelatingType'),
    );
    const predefined = [type, owner]
      .map((each) => each && this.text(each, 'PredefinedType'))
      .find((item) => item && item !== 'NOTDEFINED');
    // Templates name either the occurrence or its type object, and most may be put on both.
    const fits = (entity: string): boolean => {
      if (this.is(owner, entity)) return true;
      if (!/OCCURRENCEDRIVEN/.test(templateType) && ['Type', 'Style'].some((suffix) => this.is(owner, entity + suffix)))
        return true;
      if (/^Ifc(Object|Product)$/.test(entity) && this.is(owner, entity.replace('Ifc', 'IfcType'))) return true;
      return !/ONLY/.test(templateType) && type !== undefined && this.is(type, entity);
    };
    if (
      known.length === 0 ||
      known.some(
        ({ entity, predefinedType }) =>
          fits(entity) && (!predefinedType || !predefined || predefinedType.toUpperCase() === predefined),
      )
    )
      return;
    const wanted = known
      .map(({ entity, predefinedType }) => (predefinedType ? `${entity}/${predefinedType}` : entity))
      .join(', ');
    const found = nameRecord(this.context.population, owner.record) + (predefined ? ` .${predefined}.` : '');
    this.report(set, propertyFaults.notApplicable(name, shortened(wanted, 160), found), { name });
  }

  private is({ shape }: Instance, name: string): boolean {
    const entity = this.context.checker.program.schema.entities.get(name.toLowerCase());
    return entity !== undefined && shape.is(entity);
  }

  private text(instance: Instance, name: string): string | undefined {
    const [value] = valuesOf(instance, name, this.context.checker.program);
    return value instanceof EnumItem ? value.name : typeof value === 'string' ? value : undefined;
  }

  private instances(instance: Instance, name: string): Instance[] {
    return valuesOf(instance, name, this.context.checker.program).filter(
      (value): value is Instance => value instanceof Instance && value.shape.isKnown,
    );
  }

  private report(
    { record }: Instance,
    text: Bilingual,
    page?: Draft['page'],
    severity: 'warning' | 'unchecked' = 'warning',
  ): void {
    if (this.reported.has(record + text.en)) return;
    this.reported.add(record + text.en);
    const draft = this.context.report(record, { kind: 'property-set', severity, text });
    if (page) draft.page = page;
    if (page?.member) draft.rule = `${page.name}.${page.member}`;
  }
}

export function checkPropertySets(context: Context, templates: readonly PropertySetTemplate[]): void {
  const { population, checker } = context;
  const sets = new PropertySetChecker(context, templates);
  for (const name of ['ifcpropertyset', 'ifcelementquantity', 'ifcextendedproperties']) {
    const entity = checker.program.schema.entities.get(name);
    for (const record of entity ? population.recordsOf(entity) : []) sets.checkSet(population.instance(record));
  }
}
