import { InputError, type SourceLocation } from '@postern/kernel';
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { readTextFile } from '../text/read-text-file.js';

export interface XmlNode {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly XmlNode[];
  /** Trimmed; empty for an element that has children. */
  readonly text: string;
  readonly location: SourceLocation;
}

/** Reads the root element of an XML file. No entity is expanded but XML's own five, and nothing else is opened. */
export function readXmlFile(path: string): XmlNode {
  // XML allows nothing before its declaration, but a pasted file often begins with an empty line.
  const text = readTextFile(path).replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1');
  // Elements are visited in the order of the text, so the lines are counted once.
  let [line, counted] = [1, 0];
  const nodeOf = (element: XmlElement): XmlNode => {
    for (; counted < element.start; counted++) if (text[counted] === '\n') line++;
    const location = { file: path, line };
    const children = element.children.filter((child) => child instanceof XmlElement).map(nodeOf);
    const { name, attributes } = element;
    return { name, attributes, children, text: children.length === 0 ? element.text.trim() : '', location };
  };
  try {
    return nodeOf(parseXml(text, { includeOffsets: true }).root as XmlElement);
  } catch (error) {
    if (!(error instanceof XmlError || error instanceof RangeError)) throw error;
    const cause = error instanceof XmlError ? error.message.replace(/ \(line .*/s, '') : 'It is nested too deeply';
    throw new InputError(`"${path}" is not well-formed XML. ${cause}.`, {
      location: { file: path, line: error instanceof XmlError ? error.line : undefined },
      hint: 'Check that every tag is closed and every attribute is in quotes.',
    });
  }
}
