/** The package has no types. This is the part of it that archive.ts uses. */
declare module "sax" {
  type Parser = {
    onerror(fault: Error): void;
    ontext(text: string): void;
    oncdata(text: string): void;
    onopentag(tag: { name: string; attributes: Record<string, string> }): void;
    onclosetag(name: string): void;
    write(text: string): void;
    close(): void;
  };
  const sax: { parser(strict: boolean): Parser };
  export default sax;
}
