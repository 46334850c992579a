//! The app comes in parts, so that a page downloads only the code of its own blocks.

/// Which download holds a kind of block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// Every page has it. It holds what the first lesson needs.
    First,
    Can,
    Canopen,
}

/// One `match` over `$kinds`, as a function for each part, and `$part_of` to say which of them has a kind.
/// A part's function gives `None` for the kinds of the others, and so links none of their code.
#[macro_export]
macro_rules! match_by_part {
    (
        $part_of_vis:vis fn $part_of:ident(&$kinds:ty);
        |$context:pat_param| $context_type:ty => $outcome:ty;
        $($part:ident in $vis:vis fn $name:ident { $($pattern:pat => $body:expr,)* })*
    ) => {
        #[allow(unused_variables, reason = "the patterns bind for their arms")]
        $part_of_vis fn $part_of(kind: &$kinds) -> $crate::Part {
            match kind {
                $($($pattern => $crate::Part::$part,)*)*
            }
        }

        $(
            #[allow(unused_variables, reason = "a part may not need all of the context")]
            $vis fn $name(kind: &$kinds, $context: $context_type) -> Option<$outcome> {
                Some(match kind {
                    $($pattern => $body,)*
                    _ => return None,
                })
            }
        )*
    };
}
