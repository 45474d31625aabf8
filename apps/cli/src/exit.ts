export const Exit = { success: 0, noMatch: 1, wouldChange: 1, foundProblem: 1, error: 2 } as const;
export type Exit = (typeof Exit)[keyof typeof Exit];
