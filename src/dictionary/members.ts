// The attributes and rules of a declaration, as the dictionary lists them.
import type { EditionBundle } from '../editions/bundle.ts';
import { type InheritedAttribute, inheritedAttributes } from '../express/inheritance.ts';
import { printExpression, printType } from '../express/print-expression.ts';
import type { Attribute, DefinedType, Entity, GlobalRule } from '../express/schema.ts';
import type { AttributeEntry, RuleEntry } from './model.ts';
import { withNames } from './naming.ts';
import { type OfficialText, withoutExpression, withoutMarkdown } from './official-texts.ts';

type Declarer = Entity | DefinedType | GlobalRule;

/** Subtypes share the entries that they inherit, so each is worked out once. */
export class Members {
  readonly #bundle: EditionBundle;
  readonly #texts: Map<string, OfficialText>;
  readonly #attributes = new Map<Attribute, AttributeEntry>();
  readonly #rules = new Map<Declarer, RuleEntry[]>();

  constructor(bundle: EditionBundle, texts: Map<string, OfficialText>) {
    this.#bundle = bundle;
    this.#texts = texts;
  }

  attributesOf(entity: Entity): AttributeEntry[] {
    let position = 0;
    return inheritedAttributes(entity.lineage).map((inherited) => {
      const entry = this.#attributes.get(inherited.effective) ?? this.#attribute(inherited);
      this.#attributes.set(inherited.effective, entry);
      return inherited.origin.kind === 'explicit' ? { ...entry, position: ++position } : entry;
    });
  }

  /** Its own rules only. */
  rulesOf(declarer: Declarer): RuleEntry[] {
    const rules = this.#rules.get(declarer) ?? [
      ...(declarer.kind === 'entity' ? declarer.unique : []).map(({ label, attributes }) =>
        this.#rule('unique', declarer, label, attributes.map(({ name }) => name).join(', ')),
      ),
      ...declarer.where.map(({ label, expression }) =>
        this.#rule('where', declarer, label, printExpression(expression)),
      ),
    ];
    this.#rules.set(declarer, rules);
    return rules;
  }

  #attribute({ origin, effective }: InheritedAttribute): AttributeEntry {
    // An attribute that is RENAMED belongs to the entity that gave it the new name.
    let namer = effective;
    while (namer.redeclares?.name.toLowerCase() === namer.name.toLowerCase()) namer = namer.redeclares;
    const expression = effective.expression && printExpression(effective.expression);
    const text = withoutMarkdown(this.#texts.get(namer.declarer.name)?.attributes?.[namer.name]);
    const { inverseOf } = effective;
    return {
      ...withNames(this.#bundle.edition, namer.name, namer.declarer.name, {
        definition: expression ? withoutExpression(text, expression) : text,
      }),
      kind: effective.kind,
      declarer: origin.declarer.name,
      redeclaredBy: effective === origin ? undefined : effective.declarer.name,
      type: printType(effective.type),
      optional: effective.optional,
      expression,
      inverseOf: inverseOf && { entity: inverseOf.entity.name, attribute: inverseOf.attribute.name },
    };
  }

  #rule(kind: RuleEntry['kind'], declarer: Declarer, label: string, express: string): RuleEntry {
    const { edition, notes, defects } = this.#bundle;
    const described = withNames(edition, label, declarer.name);
    const defect = defects.find(({ rule }) => rule.toLowerCase() === described.id.toLowerCase());
    return { ...described, kind, declarer: declarer.name, express, ...notes[described.id], defect: defect?.reason };
  }
}
