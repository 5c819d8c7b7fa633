// Says what each name in printed EXPRESS refers to. It follows types along `a.b[1].c` to tell like-named attributes apart.
import type { DeclarationNode, VariableNode } from '../express/ast.ts';
import { findAttribute } from '../express/inheritance.ts';
import { type Attribute, type Declaration, type Entity, findDeclaration } from '../express/schema.ts';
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
    return style
      ? { text, style }
      : (text.match(/\w+|\s+|:=:|:<>:|:=|<\*|\|\||./g) ?? []).map((part) => ({ text: part }));
  });
}

/** The parameters and locals of a function or rule, and of the functions inside it. */
function variablesOf(node: DeclarationNode | undefined): VariableNode[] {
  if (!node || !('locals' in node)) return [];
  return [...node.declarations.flatMap(variablesOf), ...('parameters' in node ? node.parameters : []), ...node.locals];
}

class Linker {
  readonly #index: NameIndex;
  readonly #owner: Declaration | undefined;
  readonly #variables: Map<string, Holder | undefined>;
  /** What the expression read so far evaluates to. */
  #value: Holder | undefined;
  /** The entity last named in a string, as TYPEOF and USEDIN take it. */
  #tested: Entity | undefined;
  /** For each open bracket, the word before it and the value before it. */
  readonly #outer: { word: string; value: Holder | undefined }[] = [];
  readonly #queryVariables: string[] = [];
  /** What each open QUERY ranges over. */
  readonly #queried: (Holder | undefined)[] = [];
  /** The string read so far. */
  #string = '';
  #inHead: boolean;
  #inRules: boolean;

  constructor(index: NameIndex, owner: Declaration | undefined, snippet: Snippet) {
    this.#index = index;
    this.#owner = owner;
    this.#variables = new Map(variablesOf(owner?.node).map(({ name, type }) => [name.toLowerCase(), holderOf(type)]));
    this.#inHead = snippet === 'type' || (snippet === 'declaration' && owner?.kind !== 'function');
    this.#inRules = snippet === 'expression';
  }

  read({ text, style }: Token, previous: string, next: string): Target | undefined {
    if (style === 'string') return this.#quoted(text);
    if (!/^[+()]$/.test(text)) this.#string = '';
    if (!style && /^[a-z]/i.test(text)) return this.#name(text, previous, next);
    if (text === 'SELF') this.#value = this.#owner?.kind === 'type' ? holderOf(this.#owner.underlying) : this.#entity();
    else if (text === 'WHERE' || (text === 'UNIQUE' && previous !== 'OF' && previous !== 'OPTIONAL'))
      this.#inRules = true;
    else if (text === ';') this.#inHead = false;
    else if (text === '[' || text === '(') this.#outer.push({ word: previous, value: this.#value });
    else if (text === ']' || text === ')') this.#closeBracket();
    else if (text === '|') this.#bindQueryVariable();
    else if (text !== '.' && text !== '\\' && text !== 'FOR') this.#value = undefined;
    return undefined;
  }

  #closeBracket(): void {
    const { word, value } = this.#outer.pop() ?? {};
    if (word === 'USEDIN') this.#value = this.#tested;
    else this.#value = word === 'QUERY' ? this.#queried.pop() : value;
  }

  #bindQueryVariable(): void {
    this.#variables.set(this.#queryVariables.pop() ?? '', this.#value);
    this.#queried.push(this.#value);
  }

  #entity(): Entity | undefined {
    return this.#owner?.kind === 'entity' ? this.#owner : undefined;
  }

  /** TYPEOF and USEDIN take 'SCHEMA.ENTITY' and 'SCHEMA.ENTITY.ATTRIBUTE'. */
  #quoted(text: string): Target | undefined {
    // A long one is written in pieces, joined by +.
    this.#string += text.replaceAll("'", '');
    const [, entityName, attributeName] = /^\w+$/.test(text) ? this.#string.split('.') : [];
    const declaration = entityName ? findDeclaration(this.#index.schema, entityName) : undefined;
    if (declaration?.kind === 'entity') this.#tested = declaration;
    if (!attributeName) return declaration && { name: declaration.name };
    const attribute = declaration?.kind === 'entity' ? findAttribute(declaration, attributeName) : undefined;
    return attribute && { name: attribute.declarer.name, member: attribute.name };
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
    const attribute = this.#index.attribute(text, holder, this.#tested);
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

  #declaration(declaration: Declaration): Target {
    if (declaration.kind === 'function') this.#value = holderOf(declaration.node.returns);
    else this.#value = declaration.kind === 'entity' || declaration.kind === 'type' ? declaration : undefined;
    return { name: declaration.name };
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
