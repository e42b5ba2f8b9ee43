/** Gathers the parts of a source's body, each at a multiple of 8 bytes. */
export class Body {
  private readonly parts: { readonly at: number; readonly data: ArrayBufferView }[] = [];
  private length = 0;

  /** Returns the part's index, in 64-bit fields. It may still be changed until `fields` is called. */
  add(data: ArrayBufferView): number {
    const at = this.length;
    this.parts.push({ at, data });
    this.length += Math.ceil(data.byteLength / 8);
    return at;
  }

  fields(): Float64Array {
    const bytes = new Uint8Array(8 * this.length);
    for (const { at, data } of this.parts)
      bytes.set(new Uint8Array(data.buffer, data.byteOffset, data.byteLength), 8 * at);
    return new Float64Array(bytes.buffer);
  }
}
