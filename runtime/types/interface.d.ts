import type { Described, Instance, OwnTable } from './instance.js';
import type { Name } from './keys.js';
import type { AbstractMethod, Empty, Layered } from './table.js';

/** Each method is a list of parameter names. */
type InterfaceDefinition<Def> = { [Key in keyof Def]: Key extends '__name' ? string : readonly string[] };

type WithMethods<Inherited, Def> = Layered<
  Inherited,
  {
    -readonly [Key in keyof Def as Key extends '__name' ? never : `abstract ${Name<Key> & string}`]: AbstractMethod<
      Def[Key]
    >;
  }
>;

/** An interface. `Table` lists its methods. */
export interface Interface<Table = Empty> extends Described<'interface', Table> {
  /** Defines an interface that inherits this one's methods. */
  extend<const Def extends InterfaceDefinition<Def>>(definition: Def): Interface<WithMethods<Table, Def>>;
  /** Whether the value has all the methods, whatever its class declares. */
  isCompatible(value: unknown): value is Instance<Interface<Table>>;
  [Symbol.hasInstance](value: unknown): value is Instance<Interface<Table>>;
}

interface InterfaceModule {
  /** Defines a named interface. */
  <const Def extends InterfaceDefinition<Def>>(name: string, definition: Def): Interface<WithMethods<Empty, Def>>;
  /** Defines an anonymous interface. */
  <const Def extends object & InterfaceDefinition<Def>>(definition: Def): Interface<WithMethods<Empty, Def>>;
  /** Defines an interface that inherits another's methods. */
  extend<Parent extends Described<'interface'>, const Def extends InterfaceDefinition<Def>>(
    parent: Parent,
    definition: Def,
  ): Interface<WithMethods<OwnTable<Parent>, Def>>;
  /** Defines an anonymous interface. */
  extend<const Def extends InterfaceDefinition<Def> = Empty>(definition?: Def): Interface<WithMethods<Empty, Def>>;
  isInterface(value: unknown): value is Interface;
  isInstanceOf<Type extends Described<'interface'>>(type: Type, value: unknown): value is Instance<Type>;
}

/** Defines interfaces. */
export declare const Interface: InterfaceModule;
