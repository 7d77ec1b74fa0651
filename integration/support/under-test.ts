const CHOICES = ['newest', 'oldest', 'all'];

/**
 * The versions of a peer that a suite runs on: the newest, unless a project of the matrix asks for others.
 *
 * @example
 * describe.each(underTest({ newest: [pg], oldest: [oldestPg] }))('a pool', (pg) => {});
 */
export function underTest<Version>({ newest, oldest }: { newest: Version[]; oldest: Version[] }): Version[] {
  const wanted = process.env.AFTERCOMMIT_TEST_VERSIONS || 'newest';
  if (!CHOICES.includes(wanted)) {
    throw new Error(`AFTERCOMMIT_TEST_VERSIONS is "${wanted}". Use one of: ${CHOICES.join(', ')}.`);
  }
  return [...(wanted === 'oldest' ? [] : newest), ...(wanted === 'newest' ? [] : oldest)];
}
