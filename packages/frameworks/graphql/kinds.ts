// graphql-js refuses the classes of another copy of itself, and an app may load its ES or its CommonJS build. So
// nothing is imported from it: its objects are told by their tags, and copied with their own constructors.
import type {
  GraphQLEnumType,
  GraphQLInterfaceType,
  GraphQLList,
  GraphQLNonNull,
  GraphQLNullableType,
  GraphQLObjectType,
  GraphQLScalarType,
  GraphQLSchema,
  GraphQLType,
  GraphQLUnionType,
} from 'graphql';

interface Kinds {
  GraphQLEnumType: GraphQLEnumType;
  GraphQLInterfaceType: GraphQLInterfaceType;
  GraphQLList: GraphQLList<GraphQLType>;
  GraphQLNonNull: GraphQLNonNull<GraphQLNullableType>;
  GraphQLObjectType: GraphQLObjectType;
  GraphQLScalarType: GraphQLScalarType;
  GraphQLSchema: GraphQLSchema;
  GraphQLUnionType: GraphQLUnionType;
}

export const is = <Kind extends keyof Kinds>(kind: Kind, value: unknown): value is Kinds[Kind] =>
  Object.prototype.toString.call(value) === `[object ${kind}]`;

/** Another object of the class of `original`. */
export const another = <T extends object>(original: T, argument: object): T =>
  Reflect.construct(original.constructor, [argument]) as T;
