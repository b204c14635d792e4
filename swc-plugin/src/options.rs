use serde_json::{Map, Value};

pub struct Options {
    /// Modules whose imports are redirected to Classwright and compiled.
    pub replaces: Vec<String>,
    pub error_classes: bool,
    pub defers_invalid: bool,
    pub refuses_uncompiled: bool,
    pub es3: bool,
    pub inlines_helpers: bool,
    pub is_minimal: bool,
}

fn module_names(value: &Value) -> Option<Vec<String>> {
    let names = value.as_array()?.iter();
    names.map(|name| name.as_str().filter(|name| !name.is_empty()).map(String::from)).collect()
}

/// Whether the value is `yes` rather than `no`.
fn choice(value: &Value, no: &str, yes: &str) -> Option<bool> {
    value.as_str().filter(|text| *text == no || *text == yes).map(|text| text == yes)
}

pub fn read_options(json: &str) -> Result<Options, String> {
    let mut options = Options {
        replaces: Vec::new(),
        error_classes: true,
        defers_invalid: false,
        refuses_uncompiled: false,
        es3: false,
        inlines_helpers: false,
        is_minimal: false,
    };
    let given: Option<Map<String, Value>> =
        serde_json::from_str(json).map_err(|_| format!("Classwright's options must be an object, not {json}"))?;
    let mut problems = Vec::new();
    for (name, value) in &given.unwrap_or_default() {
        let (expected, accepted) = match name.as_str() {
            "replaces" => ("an array of module names", module_names(value).map(|names| options.replaces = names)),
            "errorClasses" => ("true or false", value.as_bool().map(|on| options.error_classes = on)),
            "invalid" => {
                (r#""error" or "defer""#, choice(value, "error", "defer").map(|on| options.defers_invalid = on))
            }
            "uncompiled" => {
                (r#""allow" or "error""#, choice(value, "allow", "error").map(|on| options.refuses_uncompiled = on))
            }
            "es3" => ("true or false", value.as_bool().map(|on| options.es3 = on)),
            "helpers" => {
                (r#""import" or "inline""#, choice(value, "import", "inline").map(|on| options.inlines_helpers = on))
            }
            "runtime" => (r#""full" or "minimal""#, choice(value, "full", "minimal").map(|on| options.is_minimal = on)),
            _ => {
                let known = "replaces, errorClasses, invalid, uncompiled, es3, helpers, runtime";
                problems.push(format!(r#"Unknown Classwright option "{name}"; the options are {known}"#));
                continue;
            }
        };
        if accepted.is_none() {
            problems.push(format!(r#"The Classwright option "{name}" must be {expected}, not {value}"#));
        }
    }
    if problems.is_empty() { Ok(options) } else { Err(problems.join("\n")) }
}
