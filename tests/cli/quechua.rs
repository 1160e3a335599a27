//! A made-up Spanish and Quechua corpus. Its cases are written apart, as postpositions.

const PEOPLE: [(&str, &str); 6] = [
    ("maestro", "yachachiq"),
    ("médico", "hampiq"),
    ("soldado", "awqaq"),
    ("pastor", "michiq"),
    ("hombre", "qhari"),
    ("niño", "warma"),
];
const VERBS: [(&str, &str); 4] = [
    ("trabajó", "llamkarqan"),
    ("gritó", "qaparirqan"),
    ("cantó", "takirqan"),
    ("llamó", "waqyarqan"),
];
const PLACES: [(&str, &str); 6] = [
    ("casa", "wasi"),
    ("montaña", "urqu"),
    ("ciudad", "llaqta"),
    ("laguna", "qucha"),
    ("llanura", "pampa"),
    ("chacra", "chakra"),
];

/// Each pair is like `el niño cantó en la casa . ||| warma qa wasi pi takirqan .`, in which `qa`
/// marks the topic and translates nothing. Every fifth has the place after the verb.
pub fn corpus(pairs: usize, seed: u64) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    let line = |number: usize| {
        let (person, verb) = (PEOPLE[random.usize(..6)], VERBS[random.usize(..4)]);
        let place = PLACES[random.usize(..6)];
        let case = if random.bool() { ("en", "pi") } else { ("desde", "manta") };
        let spanish = format!("el {} {} {} la {} .", person.0, verb.0, case.0, place.0);
        let mut rest = [format!("{} {}", place.1, case.1), verb.1.to_owned()];
        if number % 5 == 4 {
            rest.reverse();
        }
        format!("{spanish} ||| {} qa {} .\n", person.1, rest.join(" "))
    };
    (0..pairs).map(line).collect()
}
