//! The classes of JavaScript's `v` flag, which nest and have `--` and `&&`.

use super::Token;
use super::cursor::Cursor;
use super::js::escape;
use super::member::Member;
use crate::alphabet::SymbolSet;
use crate::error::{Error, Problem, Result};
use crate::limits::NESTING;

/// What follows the opening bracket.
pub fn class(cursor: &mut Cursor) -> Result<Token> {
    let is_negated = cursor.eat("^");
    let set = contents(cursor, 0)?;
    cursor.finished_class(set, is_negated)
}

/// Cases are added to each operand first, so that no operation brings back what another took out.
fn contents(cursor: &mut Cursor, depth: usize) -> Result<SymbolSet> {
    if depth > NESTING {
        return Err(Error { max: NESTING, ..cursor.error(Problem::NestedTooDeeply) });
    }
    let (mut set, mut operator, mut count) = (SymbolSet::default(), None, 0);
    let mut has_range = false;
    while !cursor.eat("]") {
        let start = cursor.offset;
        let joint = ["--", "&&"].into_iter().find(|it| cursor.eat(it));
        let mut next = operand(cursor, depth)?;
        if let Member::Code(low) = next
            && !cursor.sees("--")
            && cursor.eat("-")
        {
            let Member::Code(high) = operand(cursor, depth)? else {
                return Err(cursor.error_from(start, Problem::BadRange));
            };
            (next, has_range) = (Member::Class(cursor.range(start, low, high)?), true);
        }
        if count == 1 {
            operator = joint;
        }
        if joint != operator || joint.is_some() && has_range {
            return Err(cursor.error_from(start, Problem::MixedSetOperators));
        }
        let next = cursor.with_cases(next.into_set());
        cursor.count_ranges(&set)?;
        set = match joint {
            Some("--") => set.minus(&next),
            Some(_) => set.intersection(&next),
            None => set.union(&next),
        };
        count += 1;
    }
    Ok(set)
}

fn operand(cursor: &mut Cursor, depth: usize) -> Result<Member> {
    let start = cursor.offset;
    match cursor.advance().ok_or_else(|| cursor.error(Problem::UnclosedClass))? {
        '[' => {
            let is_negated = cursor.eat("^");
            let set = contents(cursor, depth + 1)?;
            Ok(Member::Class(if is_negated { set.complement() } else { set }))
        }
        '\\' if cursor.eat("q{") => Err(cursor.error_from(start, Problem::StringsInClass)),
        '\\' => escape(cursor, start, true),
        sign if "(){}/-|]".contains(sign)
            || "&!#$%*+,.:;<=>?@^`~".contains(sign) && cursor.peek() == Some(sign) =>
        {
            Err(cursor.error_from(start, Problem::ReservedInClass))
        }
        symbol => Ok(Member::Code(symbol as u32)),
    }
}
