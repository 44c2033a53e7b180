//! The peers behind the smallest possible interface: JavaScript writes into two buffers, and reads
//! byte offsets from a third.

use std::cell::RefCell;

thread_local! {
    /// The text and the query.
    static INPUTS: RefCell<[Vec<u8>; 2]> = const { RefCell::new([Vec::new(), Vec::new()]) };
    static FOUND: RefCell<Vec<u32>> = const { RefCell::new(Vec::new()) };
}

fn search(find: impl FnOnce(&[u8], &str) -> Vec<u32>) -> usize {
    let found = INPUTS.with_borrow(|[text, query]| find(text, str::from_utf8(query).unwrap()));
    FOUND.set(found);
    FOUND.with_borrow(Vec::len)
}

// The names that these functions export clash with no other symbol.

#[unsafe(no_mangle)]
pub extern "C" fn buffer(which: usize, length: usize) -> *mut u8 {
    INPUTS.with_borrow_mut(|inputs| {
        inputs[which].resize(length, 0);
        inputs[which].as_mut_ptr()
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn found() -> *const u32 {
    FOUND.with_borrow(Vec::as_ptr)
}

#[unsafe(no_mangle)]
pub extern "C" fn find_regex() -> usize {
    search(|text, pattern| {
        let regex = regex::bytes::Regex::new(pattern).unwrap();
        regex.find_iter(text).flat_map(|it| [it.start() as u32, it.end() as u32]).collect()
    })
}

/// The query has one keyword to a line.
#[unsafe(no_mangle)]
pub extern "C" fn find_keywords() -> usize {
    search(|text, keywords| {
        let automaton = aho_corasick::AhoCorasick::new(keywords.lines()).unwrap();
        let matches = automaton.find_overlapping_iter(text);
        matches.flat_map(|it| [it.start() as u32, it.end() as u32, it.pattern().as_u32()]).collect()
    })
}
