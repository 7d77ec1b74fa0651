import type { GraphQLFieldConfig, GraphQLNamedType, GraphQLSchema, GraphQLType } from 'graphql';
import { another, is } from './kinds.js';

export type Field = GraphQLFieldConfig<unknown, unknown>;

/**
 * A schema that shares no field with `schema`, as servers change fields in place and any type may lead back to a root.
 * `change` gets each field, with the original of its type.
 */
export function copySchema(
  schema: GraphQLSchema,
  change: (field: Field, owner: GraphQLNamedType) => Field,
): GraphQLSchema {
  const config = schema.toConfig();
  const copies = new Map<GraphQLType, GraphQLType>();

  function copyOf<Type extends GraphQLType>(type: Type): Type {
    if (is('GraphQLList', type) || is('GraphQLNonNull', type)) return another(type, copyOf(type.ofType));
    return (copies.get(type) ?? type) as Type;
  }

  /** Inputs, enums and scalars lead to no field, and every schema has the same introspection types. */
  function copy(type: GraphQLNamedType): GraphQLNamedType {
    if (type.name.startsWith('__')) return type;
    if (is('GraphQLUnionType', type)) {
      return another(type, { ...type.toConfig(), types: () => type.getTypes().map(copyOf) });
    }
    if (!is('GraphQLObjectType', type) && !is('GraphQLInterfaceType', type)) return type;
    const own = type.toConfig();
    const copyField = (field: Field): Field => change({ ...field, type: copyOf(field.type) }, type);
    return another(type, {
      ...own,
      interfaces: () => own.interfaces.map(copyOf),
      fields: () =>
        Object.fromEntries(Object.entries(own.fields).map(([name, field]) => [name, copyField(field)])),
    });
  }

  for (const type of config.types) {
    const made = copy(type);
    // Libraries keep things on a type that its config does not have, as Apollo Federation does `resolveReference`.
    for (const [key, value] of Object.entries(type)) if (!(key in made)) Reflect.set(made, key, value);
    copies.set(type, made);
  }
  return another(schema, {
    ...config,
    query: config.query && copyOf(config.query),
    mutation: config.mutation && copyOf(config.mutation),
    subscription: config.subscription && copyOf(config.subscription),
    types: config.types.map(copyOf),
  });
}
