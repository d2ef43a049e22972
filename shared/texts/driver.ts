export const driver = {} as const;
