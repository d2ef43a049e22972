export const keeper = {} as const;
