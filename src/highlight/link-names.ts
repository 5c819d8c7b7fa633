// Says what each name in printed EXPRESS refers to. It follows types along `a.b[1].c` to tell like-named attributes apart.
import type { VariableNode } from '../express/ast.ts';
import { findAttribute } from '../express/inheritance.ts';
import { type Attribute, type Declaration, findDeclaration } from '../express/schema.ts';
import { type Holder, holderOf, type NameIndex } from './name-index.ts';
import type { Token } from './tokens.ts';

export interface Target {
  name: string;
  member?: string;
}

export interface LinkedToken extends Token {
  target?: Target;
}

/** `declaration` is a whole one; the others are parts of the owner's. */
export type Snippet = 'declaration' | 'expression' | 'type';

/** Names, operators and gaps, one to a token. */
function split(tokens: Token[]): Token[] {
  return tokens.flatMap(({ text, style }) => {
    if (style === 'string') return text.split(/(\w+)/).map((part) => ({ text: part, style }));
    return style ? { text, style } : (text.match(/\w+|\s+|:=:|:<>:|:=|<\*|./g) ?? []).map((part) => ({ text: part }));
  });
}

function variablesOf(owner: Declaration | undefined): VariableNode[] {
  if (owner?.kind === 'function') return [...owner.node.parameters, ...owner.node.locals];
  return owner?.kind === 'rule' ? owner.node.locals : [];
}

class Linker {
  readonly #index: NameIndex;
  readonly #owner: Declaration | undefined;
  readonly #variables: Map<string, Holder | undefined>;
  /** What the expression read so far evaluates to. */
  #value: Holder | undefined;
  /** The value before each open bracket. */
  readonly #outer: (Holder | undefined)[] = [];
  readonly #queryVariables: string[] = [];
  #inHead: boolean;
  #inRules: boolean;

  constructor(index: NameIndex, owner: Declaration | undefined, snippet: Snippet) {
    this.#index = index;
    this.#owner = owner;
    this.#variables = new Map(variablesOf(owner).map(({ name, type }) => [name.toLowerCase(), holderOf(type)]));
    this.#inHead = snippet === 'type' || (snippet === 'declaration' && owner?.kind !== 'function');
    this.#inRules = snippet === 'expression';
  }

  read({ text, style }: Token, previous: string, next: string): Target | undefined {
    if (style === 'string') return this.#quoted(text, previous);
    if (!style && /^[a-z]/i.test(text)) return this.#name(text, previous, next);
    if (text === 'SELF') this.#value = this.#owner?.kind === 'type' ? holderOf(this.#owner.underlying) : this.#entity();
    else if (text === 'WHERE' || (text === 'UNIQUE' && previous !== 'OF' && previous !== 'OPTIONAL'))
      this.#inRules = true;
    else if (text === ';') this.#inHead = false;
    else if (text === '[' || text === '(') this.#outer.push(this.#value);
    else if (text === ']' || text === ')') this.#value = this.#outer.pop();
    else if (text === '|' && next !== '|' && previous !== '|')
      this.#variables.set(this.#queryVariables.pop() ?? '', this.#value);
    else if (text !== '.' && text !== '\\' && text !== 'FOR') this.#value = undefined;
    return undefined;
  }

  #entity(): Extract<Declaration, { kind: 'entity' }> | undefined {
    return this.#owner?.kind === 'entity' ? this.#owner : undefined;
  }

  /** TYPEOF and USEDIN take 'SCHEMA.ENTITY' and 'SCHEMA.ENTITY.ATTRIBUTE'. */
  #quoted(text: string, previous: string): Target | undefined {
    if (!/^[A-Z]\w*$/.test(text)) return undefined;
    const holder = this.#value;
    this.#value = undefined;
    const attribute = previous === '.' && holder?.kind === 'entity' && findAttribute(holder, text);
    if (attribute) return { name: attribute.declarer.name, member: attribute.name };
    const isQualified = previous === '.' || previous.startsWith(".'");
    return isQualified ? this.#declaration(findDeclaration(this.#index.schema, text)) : undefined;
  }

  #name(text: string, previous: string, next: string): Target | undefined {
    const key = text.toLowerCase();
    const entity = this.#entity();
    if (previous === '.' || (previous === 'FOR' && entity && next !== '.')) return this.#member(text, this.#value);
    if (next === '<*') {
      this.#queryVariables.push(key);
      return undefined;
    }
    if (this.#inRules && next === ':' && this.#outer.length === 0)
      return this.#owner && { name: this.#owner.name, member: text };
    const declaration = findDeclaration(this.#index.schema, text);
    const wantsType = this.#inHead || (!this.#inRules && /^(:|OF|OPTIONAL|UNIQUE|FUNCTION)$/.test(previous));
    if (this.#inHead && this.#owner?.kind === 'type' && previous !== 'TYPE') {
      const item = this.#member(text, this.#owner);
      if (item && this.#owner.underlying.kind === 'enumeration') return item;
    }
    if (declaration && (wantsType || previous === '\\' || next === '(')) return this.#declaration(declaration);
    if (this.#variables.has(key)) {
      this.#value = this.#variables.get(key);
      return undefined;
    }
    const attribute = entity && findAttribute(entity, text);
    if (attribute) return this.#attribute(attribute);
    return declaration ? this.#declaration(declaration) : this.#item(text);
  }

  #member(text: string, holder: Holder | undefined): Target | undefined {
    if (holder?.kind === 'type' && holder.underlying.kind === 'enumeration') return this.#item(text, holder);
    const attribute = this.#index.attribute(text, holder);
    this.#value = undefined;
    return attribute && this.#attribute(attribute);
  }

  #attribute({ name, declarer, type }: Attribute): Target {
    this.#value = holderOf(type);
    return { name: declarer.name, member: name };
  }

  #item(text: string, holder?: Holder): Target | undefined {
    const found = this.#index.item(text, holder);
    this.#value = undefined;
    return found && { name: found.type.name, member: found.item };
  }

  #declaration(declaration: Declaration | undefined): Target | undefined {
    if (declaration?.kind === 'function') this.#value = holderOf(declaration.node.returns);
    else this.#value = declaration?.kind === 'entity' || declaration?.kind === 'type' ? declaration : undefined;
    return declaration && { name: declaration.name };
  }
}

export function linkNames(tokens: Token[], index: NameIndex, snippet: Snippet, owner?: Declaration): LinkedToken[] {
  const linker = new Linker(index, owner, snippet);
  const parts: LinkedToken[] = split(tokens);
  const words = parts.filter(({ text }) => text.trim());
  words.forEach((word, at) => {
    word.target = linker.read(word, words[at - 1]?.text.trim() ?? '', words[at + 1]?.text ?? '');
  });
  return parts;
}
