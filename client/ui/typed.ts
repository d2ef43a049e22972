/** Takes a decimal comma too. An empty field is not a number. */
export const readNumber = (text: string): number =>
  text.trim() === '' ? NaN : Number(text.replace(',', '.'));
