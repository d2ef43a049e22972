export const dispatcher = {} as const;
