// Runs before the page, and so must be understood by browsers that are too old for that.

/** The smallest module with a SIMD instruction. */
const SIMD = 'AGFzbQEAAAABBQFgAAF7AwIBAAoKAQgAQQD9D/1iCw==';

function isSupported() {
  try {
    return (
      WebAssembly.validate(Uint8Array.from(atob(SIMD), (it) => it.charCodeAt(0))) &&
      typeof DecompressionStream === 'function' &&
      typeof [].toSorted === 'function' &&
      CSS.supports('color', 'color-mix(in srgb, red, blue)')
    );
  } catch {
    return false;
  }
}

if (!isSupported()) document.getElementById('too-old')?.removeAttribute('hidden');
