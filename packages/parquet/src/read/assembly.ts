// What hyparquet would lose when it puts nested values together, and the ways round that.
import type { SchemaTree } from 'hyparquet';

/** The library assigns members by name, which for this one would set the object's prototype instead. */
export const PROTO = '__proto__';
export const PROTO_STAND_IN = '\0proto\0';

/** The library joins paths with dots, so a member `a.b` would meet the `b` in `a`. */
export function assemblyPath({ path }: SchemaTree): string[] {
  return path.map((name) => name.replaceAll('.', '\0'));
}

/** The field as the library must see it. A map whose keys are no single values becomes a group, as an object would lose them. */
export function forAssembly(tree: SchemaTree): SchemaTree {
  const { element, children } = tree;
  const hasNestedKeys = element.converted_type === 'MAP' && children[0]?.children[0]?.children.length > 0;
  return {
    ...tree,
    element: {
      ...element,
      ...(element.name === PROTO && { name: PROTO_STAND_IN }),
      ...(hasNestedKeys && { converted_type: undefined, logical_type: undefined }),
    },
    children: children.map(forAssembly),
    path: assemblyPath(tree),
  };
}

/** Whether the leaf at the end of a path holds the keys of a map. */
export function isMapKey(path: readonly SchemaTree[]): boolean {
  return path.at(-3)?.element.converted_type === 'MAP' && path.at(-1)?.element.name === 'key';
}

/** An assembled value with `__proto__`, as an ordinary member, in place of its stand-in. */
export function withProtoKeys(value: unknown): unknown {
  if (value === PROTO_STAND_IN) return PROTO;
  if (Array.isArray(value)) return value.map(withProtoKeys);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [withProtoKeys(key), withProtoKeys(member)]));
}
