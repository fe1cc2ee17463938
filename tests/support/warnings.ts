/** The lines that the harness has written to standard error in the current test. */
export function collectWarnings() {
  const warnings: string[] = [];
  beforeEach(() => {
    warnings.length = 0;
    jest.spyOn(console, "error").mockImplementation((line) => warnings.push(line));
  });
  afterEach(() => jest.restoreAllMocks());
  return warnings;
}
