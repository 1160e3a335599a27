//! Bad connections, tokens and proxies.

use super::{ALIGN, Fault, Hub, Tiny, User};

#[test]
fn a_download_goes_on_after_any_number_of_cuts() {
    let user = User::new();
    user.hub.set(Fault::BreaksAfter(Tiny::new(true).weights().len() / 12 + 1));
    user.aligns(ALIGN, &[]);
    assert_eq!(user.hub.downloads_of_weights(), 12);
}

#[test]
fn a_download_outlasts_errors_that_pass_and_keeps_what_has_arrived() {
    let user = User::new();
    let cut = Fault::BreaksAfter(Tiny::new(true).weights().len() / 3 + 1);
    let limited = Fault::Status(429, "ratelimit: \"resolvers\";r=0;t=0\r\nretry-after: 9999\r\n");
    let busy = Fault::StoreStatus(503);
    user.hub.set(cut);
    user.hub.script(&[cut, Fault::HangsUp, limited, busy, busy, cut, Fault::BreaksAfter(0), busy]);
    let said = user.aligns(ALIGN, &[]);
    assert_eq!(user.hub.downloads_of_weights(), 9);
    assert!(said.contains("(429 Too Many Requests); trying again in 0 s"), "{said}");
    assert!(said.contains("was cut off"), "{said}");
}

#[test]
fn a_busy_hub_is_asked_six_times() {
    let user = User::new();
    user.hub.set(Fault::Status(429, "retry-after: 0\r\n"));
    user.fails(ALIGN, &[], &["429 Too Many Requests", "try again later"]);
    assert_eq!(user.hub.requests().len(), 6);
}

#[test]
fn a_stale_token_does_not_block_a_public_model() {
    let user = User::new();
    user.hub.set(Fault::RefusesTokens);
    user.sandbox.write("hf/token", "stale");
    let said = user.aligns(ALIGN, &[]);
    assert_eq!(said.matches("refused the token in hf").count(), 1, "{said}");
    user.hub.set(Fault::Status(401, ""));
    let phrases = ["refused the token in HF_TOKEN, and has no model", "renew the token"];
    user.fails("align corpus --encoder owner/private", &[("HF_TOKEN", "stale")], &phrases);
}

#[test]
fn a_gated_model_gives_the_hubs_reason() {
    let user = User::new();
    user.hub
        .set(Fault::Status(403, "x-error-code: GatedRepo\r\nx-error-message: Under review\r\n"));
    user.fails(ALIGN, &[("HF_TOKEN", "good")], &["is gated", "Under review", "let your token"]);
    user.fails(ALIGN, &[], &["is gated", "set HF_TOKEN"]);
}

#[test]
fn the_older_variable_for_a_token_is_read() {
    let user = User::new();
    user.hub.set(Fault::NeedsToken);
    user.fails(ALIGN, &[], &["needs HF_TOKEN"]);
    user.aligns(ALIGN, &[("HUGGING_FACE_HUB_TOKEN", "good")]);
}

#[test]
fn a_proxy_is_chosen_as_by_other_programs() {
    let (user, proxy) = (User::new(), Hub::serving(Tiny::new(true).files().into()));
    let url = proxy.url.as_str();
    for (variables, is_used) in [
        (vec![("HTTP_PROXY", url)], true),
        (vec![("all_proxy", url.trim_start_matches("http://"))], true),
        (vec![("http_proxy", url), ("ALL_PROXY", "not a proxy")], true),
        (vec![("HTTP_PROXY", url), ("NO_PROXY", "127.0.0.10,")], true),
        (vec![("HTTPS_PROXY", url)], false),
        (vec![("ALL_PROXY", url), ("NO_PROXY", "localhost, 127.0.0.1")], false),
        (vec![("HTTP_PROXY", url), ("no_proxy", "127.0.0.0/8")], false),
    ] {
        let before = [&proxy, &user.hub].map(|server| server.requests().len());
        user.aligns(ALIGN, &variables);
        let asked = [proxy.requests().len() > before[0], user.hub.requests().len() > before[1]];
        assert_eq!(asked, [is_used, !is_used], "{variables:?}");
        std::fs::remove_dir_all(user.sandbox.path("hf")).unwrap();
    }
    user.fails(ALIGN, &[("HTTP_PROXY", "not a proxy")], &["is not the address of a proxy"]);
}
