/** Writes out the repetitions of a PICTURE: `9(3)V9` gives `999V9`. */
export function expandPicture(picture: string): string {
  return picture.toUpperCase().replace(/(.)\((\d+)\)/g, (_, symbol: string, count: string) => symbol.repeat(+count));
}

/** What a number's picture says, whatever its usage. */
export interface NumberPicture {
  readonly symbols: string;
  readonly digits: number;
  readonly scale: number;
  readonly signed: boolean;
}

/** A program declares its items again after each CANCEL, and few pictures serve them all. */
const NUMBER_PICTURES = new Map<string, NumberPicture>();

export function numberPicture(picture: string): NumberPicture {
  let known = NUMBER_PICTURES.get(picture);
  if (!known) {
    const symbols = expandPicture(picture);
    known = { symbols, ...digitsAndScale(symbols.split('E')[0]), signed: /[S+-]|CR|DB/.test(symbols) };
    NUMBER_PICTURES.set(picture, known);
  }
  return known;
}

/** The digits and decimal places of a number, from its symbols with every digit position written as 9. */
export function digitsAndScale(symbols: string): Pick<NumberPicture, 'digits' | 'scale'> {
  let digits = 0;
  let places = 0;
  let isFraction = false;
  for (const symbol of symbols) {
    if (symbol === 'V' || symbol === '.' || (symbol === 'P' && digits === 0)) isFraction = true;
    if (symbol === '9') digits++;
    if (isFraction && (symbol === '9' || symbol === 'P')) places++;
    else if (symbol === 'P') places--;
  }
  return { digits, scale: places };
}
