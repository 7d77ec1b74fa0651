const memberAt = (value: unknown, path: string): unknown =>
  path.split('.').reduce((each, key) => (each as Record<string, unknown> | null | undefined)?.[key], value);

/**
 * Refuses a version of an ORM whose insides are not as the adapter assumes. `shape` maps dotted paths in `host` to
 * their `typeof`, and `supported` names the versions that are known to fit.
 */
export function checkShape(
  attachName: string,
  supported: string,
  host: unknown,
  shape: Readonly<Record<string, 'function' | 'object' | 'string' | 'number'>>,
): void {
  for (const [path, type] of Object.entries(shape)) {
    const member = memberAt(host, path);
    if (typeof member === type && member !== null) continue;
    throw new TypeError(
      `${attachName}: this version is not supported, because its "${path}" is no ${type}. Use ${supported}.`,
    );
  }
}
