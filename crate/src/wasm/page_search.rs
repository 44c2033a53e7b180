//! For the page: the searches of each mode, and their steps.

use super::convert::{self, JsResult, to_js};
use super::page_stage::{PagePattern, PageStage};
use super::page_text::{PageFindings, PageText};
use crate::error::{Error, Result};
use crate::pipeline::Given;
use crate::regex::{Reading, Regex};
use crate::search::accents::NormalForms;
use crate::search::fast::{self, FlatDfa, Tuned, Tuning};
use crate::search::keywords::{GotoFailure, Naive, Place, split_list};
use crate::search::regex::{Extent, Matcher, NearbyReplay};
use crate::search::scanner::Scanner;
use crate::search::sed::{Command, Substitution};
use crate::search::{Findings, Replay, Report, Scan, Text};
use crate::view::{Keywords, SkeletonRequest};
use crate::{Automaton, FindOptions, Syntax};
use js_sys::{Function, JsString};
use serde::Serialize;
use std::sync::Arc;
use wasm_bindgen::prelude::*;

const NORMAL_FORMS: NormalForms = NormalForms {
    composed: |text| JsString::from(text).normalize("NFC").into(),
    decomposed: |text| JsString::from(text).normalize("NFD").into(),
};

/// Runs a search, and calls `on_progress` with the share done each time that has grown a little.
fn reporting<T>(
    text: &PageText,
    on_progress: &Function,
    search: impl FnOnce(Report) -> Result<T>,
) -> JsResult<T> {
    let (length, mut reported) = (text.0.len(), 0);
    Ok(search(&mut |byte| {
        if byte > reported + length / 200 {
            reported = byte;
            // A progress bar that fails is no reason to stop the search.
            let _ = on_progress.call1(&JsValue::NULL, &(byte as f64 / length as f64).into());
        }
    })?)
}

/// A [`Replay`] of any kind.
trait AnyReplay {
    fn steps(&mut self, from: usize, count: usize) -> JsResult<JsValue>;
    fn steps_before(&self, text: &Text, byte: usize) -> usize;
}

impl<S: Scan<Step: Serialize>> AnyReplay for Replay<S> {
    fn steps(&mut self, from: usize, count: usize) -> JsResult<JsValue> {
        to_js(&Replay::steps(self, from, count))
    }

    fn steps_before(&self, _: &Text, byte: usize) -> usize {
        self.steps_before(byte)
    }
}

impl AnyReplay for NearbyReplay {
    fn steps(&mut self, from: usize, count: usize) -> JsResult<JsValue> {
        to_js(&self.steps(from, count))
    }

    fn steps_before(&self, text: &Text, byte: usize) -> usize {
        text.before(byte).characters as usize + usize::from(byte > 0)
    }
}

/// @internal A finished search that can replay any of its steps.
#[wasm_bindgen]
pub struct PageRun {
    replay: Box<dyn AnyReplay>,
    findings: Arc<Findings>,
    tuning: Option<Tuning>,
    #[wasm_bindgen(readonly, js_name = stepCount)]
    pub step_count: usize,
    #[wasm_bindgen(readonly, js_name = gaveUpAt)]
    pub gave_up_at: Option<u32>,
}

impl PageRun {
    fn new(
        scan: impl Scan<Step: Serialize> + 'static,
        text: &PageText,
        on_progress: &Function,
    ) -> JsResult<Self> {
        reporting(text, on_progress, |report| Replay::new(scan, &text.0, report)).map(Self::of)
    }

    fn of(replay: Replay<impl Scan<Step: Serialize> + 'static>) -> Self {
        Self {
            findings: replay.findings.clone(),
            tuning: None,
            step_count: replay.step_count,
            gave_up_at: replay.gave_up_at.map(|byte| replay.findings.text.offset(byte).utf16),
            replay: Box::new(replay),
        }
    }
}

#[wasm_bindgen]
impl PageRun {
    pub fn findings(&self) -> PageFindings {
        PageFindings(self.findings.clone())
    }

    #[wasm_bindgen(unchecked_return_type = "unknown[]")]
    pub fn steps(&mut self, from: usize, count: usize) -> JsResult<JsValue> {
        self.replay.steps(from.min(self.step_count), count)
    }

    /// None if the plain search has found the matches.
    #[wasm_bindgen(unchecked_return_type = "Tuning | undefined")]
    pub fn tuning(&self) -> JsResult<JsValue> {
        to_js(&self.tuning)
    }

    #[wasm_bindgen(js_name = stepsBefore)]
    pub fn steps_before(&self, offset: usize) -> usize {
        self.replay.steps_before(&self.findings.text, self.findings.text.byte_at(offset))
    }
}

/// @internal
#[wasm_bindgen]
pub struct PageMatcher {
    matcher: Matcher,
    /// Of the user's own automaton.
    names: Vec<String>,
    pattern: Option<(Arc<Regex>, Extent)>,
}

#[wasm_bindgen]
impl PageMatcher {
    #[wasm_bindgen(constructor)]
    pub fn new(
        pattern: &PagePattern,
        whole_word: bool,
        whole_line: bool,
        on_nfa: bool,
    ) -> JsResult<PageMatcher> {
        let (regex, extent) = (
            pattern.0.regex.clone()?,
            FindOptions { whole_word, whole_line, ..Default::default() }.extent(),
        );
        let build = if on_nfa { Matcher::with_nfa } else { Matcher::new };
        Ok(Self {
            matcher: build(&regex, extent)?,
            names: Vec::new(),
            pattern: Some((regex, extent)),
        })
    }

    #[wasm_bindgen(js_name = ofManuscript)]
    pub fn of_manuscript(
        #[wasm_bindgen(unchecked_param_type = "Manuscript")] manuscript: JsValue,
        ignore_case: bool,
        whole_word: bool,
        whole_line: bool,
    ) -> JsResult<PageMatcher> {
        let built = super::page_manuscript::manuscript_of(manuscript)?
            .build(true, &mut Default::default())?;
        let extent = FindOptions { whole_word, whole_line, ..Default::default() }.extent();
        Ok(Self {
            matcher: Matcher::of_automaton(&built.nfa, ignore_case, extent),
            names: built.names,
            pattern: None,
        })
    }

    /// The matches that a pattern misses because the text has its accents in the other form.
    #[wasm_bindgen(js_name = otherForm, unchecked_return_type = "OtherForm | undefined")]
    pub fn other_form(
        pattern: &str,
        #[wasm_bindgen(unchecked_param_type = "Syntax")] syntax: JsValue,
        ignore_case: bool,
        whole_word: bool,
        whole_line: bool,
        text: &PageText,
    ) -> JsResult<JsValue> {
        let syntax = convert::options(Some(syntax))?;
        let options = FindOptions { syntax, ignore_case, whole_word, whole_line };
        let read = |it: &str| {
            Reading::new(it, syntax, FindOptions::USUAL_SYNTAX, &options.settings()).regex
        };
        to_js(&NORMAL_FORMS.missed_matches(pattern, read, options.extent(), &text.0)?)
    }

    #[wasm_bindgen(getter, js_name = isMinimalDfa)]
    pub fn is_minimal_dfa(&self) -> bool {
        self.matcher.is_minimal_dfa
    }

    pub fn stage(&self) -> PageStage {
        PageStage::new(Automaton::given(
            Given::nfa(self.matcher.nfa.clone()).named(self.names.clone()),
        ))
    }

    /// The tuned search goes first, unless `is_plain`.
    pub fn run(
        &self,
        text: &PageText,
        on_progress: &Function,
        is_plain: Option<bool>,
    ) -> JsResult<PageRun> {
        if let Some((regex, extent)) = self.pattern.as_ref().filter(|_| is_plain != Some(true))
            && let Some(Tuned { hits, tuning }) = fast::find_regex(
                &Matcher::with_nfa(regex, *extent)?,
                regex,
                *extent,
                text.0.as_str(),
            )
        {
            return Ok(PageRun {
                replay: Box::new(NearbyReplay::new(self.matcher.clone(), text.0.clone())),
                findings: hits.into_findings(&text.0)?,
                tuning: Some(tuning),
                step_count: 1 + text.0.total().characters as usize,
                gave_up_at: None,
            });
        }
        PageRun::new(self.matcher.clone(), text, on_progress)
    }
}

/// @internal
#[wasm_bindgen]
pub struct PageKeywords(pub(super) Keywords);

#[wasm_bindgen]
impl PageKeywords {
    #[wasm_bindgen(constructor)]
    pub fn new(lines: &str, ignore_case: bool) -> JsResult<PageKeywords> {
        Ok(Self(Keywords::from_lines(lines, ignore_case)?))
    }

    #[wasm_bindgen(getter)]
    pub fn count(&self) -> usize {
        self.0.skeleton.keywords.len()
    }

    /// The keywords, if they were written with commas or braces.
    #[wasm_bindgen(js_name = splitList)]
    pub fn split_list(lines: &str) -> Option<Vec<String>> {
        split_list(lines)
    }

    #[wasm_bindgen(js_name = otherForm, unchecked_return_type = "OtherForm | undefined")]
    pub fn other_form(&self, text: &PageText) -> JsResult<JsValue> {
        let skeleton = &self.0.skeleton;
        to_js(&NORMAL_FORMS.missed_keywords(&skeleton.keywords, skeleton.ignore_case, &text.0)?)
    }

    pub fn keyword(&self, index: usize) -> String {
        self.0.skeleton.keywords.get(index).cloned().unwrap_or_default()
    }

    #[wasm_bindgen(getter, js_name = stateCount)]
    pub fn state_count(&self) -> usize {
        self.0.skeleton.nodes.len()
    }

    #[wasm_bindgen(getter, js_name = stepCount)]
    pub fn step_count(&self) -> usize {
        self.0.step_count
    }

    #[wasm_bindgen(unchecked_return_type = "BuildStep[]")]
    pub fn steps(&self, from: usize, count: usize) -> JsResult<JsValue> {
        to_js(&self.0.steps(from, count)?)
    }

    #[wasm_bindgen(unchecked_return_type = "SkeletonRow")]
    pub fn row(&self, state: usize) -> JsResult<JsValue> {
        to_js(&self.0.row(state).ok_or_else(|| Error::bad_argument(format!("no state {state}")))?)
    }

    #[wasm_bindgen(unchecked_return_type = "Picture")]
    pub fn picture(
        &self,
        #[wasm_bindgen(unchecked_param_type = "SkeletonRequest")] request: JsValue,
    ) -> JsResult<JsValue> {
        to_js(&self.0.picture(&convert::options::<SkeletonRequest>(Some(request))?)?)
    }

    #[wasm_bindgen(js_name = fullDfa)]
    pub fn full_dfa(&self) -> JsResult<PageStage> {
        Ok(PageStage::new(self.0.automaton()?))
    }

    pub fn run(
        &self,
        #[wasm_bindgen(unchecked_param_type = "'naive' | 'failure' | 'dfa'")] method: &str,
        text: &PageText,
        on_progress: &Function,
        is_plain: Option<bool>,
    ) -> JsResult<PageRun> {
        let (skeleton, is_plain) = (self.0.skeleton.clone(), is_plain == Some(true));
        match method {
            "naive" => PageRun::new(Naive::new(skeleton), text, on_progress),
            "dfa" => self.run_automaton(self.0.full_dfa()?, false, text, on_progress, is_plain),
            _ => self.run_automaton(GotoFailure(skeleton), true, text, on_progress, is_plain),
        }
    }
}

impl PageKeywords {
    fn run_automaton(
        &self,
        scan: impl Scan<Step: Serialize, Progress = Place> + 'static,
        follows_links: bool,
        text: &PageText,
        on_progress: &Function,
        is_plain: bool,
    ) -> JsResult<PageRun> {
        let skeleton = &*self.0.skeleton;
        let flat = (!is_plain).then(|| FlatDfa::new(skeleton)).flatten();
        let Some((flat, Tuned { hits, tuning })) =
            flat.and_then(|it| Some((it, fast::find_keywords(skeleton, text.0.as_str())?)))
        else {
            return PageRun::new(scan, text, on_progress);
        };
        let steps =
            |characters: usize, links: usize| characters + if follows_links { links } else { 0 };
        let (places, links) = flat.survey(&text.0);
        let checkpoints =
            places.into_iter().map(|(links, it)| (steps(it.characters_read, links), it)).collect();
        let count = steps(text.0.total().characters as usize, links);
        let replay = Replay::of_known(scan, hits.into_findings(&text.0)?, count, checkpoints);
        Ok(PageRun { tuning: Some(tuning), ..PageRun::of(replay) })
    }
}

/// @internal
#[wasm_bindgen]
pub struct PageScanner(Scanner);

#[wasm_bindgen]
impl PageScanner {
    #[wasm_bindgen(constructor)]
    pub fn new(rules: &str, ignore_case: bool) -> JsResult<PageScanner> {
        Ok(Self(Scanner::new(rules, ignore_case)?))
    }

    #[wasm_bindgen(unchecked_return_type = "Rule[]")]
    pub fn rules(&self) -> JsResult<JsValue> {
        to_js(&&*self.0.rules)
    }

    #[wasm_bindgen(unchecked_return_type = "Warning[]")]
    pub fn warnings(&self) -> JsResult<JsValue> {
        to_js(&self.0.warnings)
    }

    #[wasm_bindgen(unchecked_return_type = "Condition[]")]
    pub fn conditions(&self) -> JsResult<JsValue> {
        to_js(&&*self.0.conditions)
    }

    #[wasm_bindgen(getter, js_name = isFlex)]
    pub fn is_flex(&self) -> bool {
        self.0.is_flex
    }

    /// Throws unless the DFA means the same in another view.
    #[wasm_bindgen(js_name = checkPlain)]
    pub fn check_plain(&self) -> JsResult<()> {
        Ok(self.0.check_plain()?)
    }

    #[wasm_bindgen(js_name = toC)]
    pub fn to_c(&self) -> JsResult<String> {
        Ok(crate::format::code::scanner_in_c(&self.0)?)
    }

    pub fn stage(&self) -> PageStage {
        PageStage::new(Automaton::given(Given::scanner(&self.0)))
    }

    pub fn run(&self, text: &PageText, on_progress: &Function) -> JsResult<PageRun> {
        reporting(text, on_progress, |report| self.0.clone().cut(&text.0, report)).map(PageRun::of)
    }
}

/// @internal
#[wasm_bindgen]
pub struct PageSubstitution(Substitution);

#[wasm_bindgen]
impl PageSubstitution {
    /// The command's regex, whose `check` throws any error of the whole command.
    pub fn read(
        command: &str,
        #[wasm_bindgen(unchecked_optional_param_type = "Syntax")] syntax: Option<JsValue>,
    ) -> JsResult<PagePattern> {
        Ok(PagePattern(crate::view::Pattern::of_command(
            command,
            convert::options::<Option<Syntax>>(syntax)?,
        )))
    }

    #[wasm_bindgen(constructor)]
    pub fn new(
        command: &str,
        #[wasm_bindgen(unchecked_param_type = "Syntax")] syntax: JsValue,
        text: &PageText,
        on_progress: &Function,
    ) -> JsResult<PageSubstitution> {
        let command = Command::read(command, convert::options(Some(syntax))?).1?;
        Ok(Self(reporting(text, on_progress, |report| {
            Substitution::new(command, &text.0, report)
        })?))
    }

    #[wasm_bindgen(js_name = otherForm, unchecked_return_type = "OtherForm | undefined")]
    pub fn other_form(
        command: &str,
        #[wasm_bindgen(unchecked_param_type = "Syntax")] syntax: JsValue,
        text: &PageText,
    ) -> JsResult<JsValue> {
        let syntax = convert::options(Some(syntax))?;
        let read = |it: &str| Ok(Command::read(it, syntax).1?.regex);
        to_js(&NORMAL_FORMS.missed_matches(command, read, Extent::Any, &text.0)?)
    }

    pub fn before(&self) -> PageFindings {
        PageFindings(self.0.before.clone())
    }

    pub fn after(&self) -> PageFindings {
        PageFindings(self.0.after.clone())
    }

    #[wasm_bindgen(getter, js_name = matchCount)]
    pub fn match_count(&self) -> usize {
        self.0.match_count
    }

    /// Where each group is written in the command.
    #[wasm_bindgen(unchecked_return_type = "Span[]")]
    pub fn groups(&self) -> JsResult<JsValue> {
        to_js(&self.0.group_spans())
    }

    #[wasm_bindgen(unchecked_return_type = "Replacement")]
    pub fn replacement(&mut self, index: usize) -> JsResult<JsValue> {
        to_js(
            &self
                .0
                .replacement(index)?
                .ok_or_else(|| Error::bad_argument(format!("no match {index}")))?,
        )
    }
}
