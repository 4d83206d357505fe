namespace Credence.Formats.Sheets;

/// <summary>Words in cells that tell what a row is.</summary>
internal static class RowWords
{
    /// <summary>A shorter word could lie inside another by chance.</summary>
    private const int ShortestSureWord = 6;

    private static readonly string[] Total = Phrase.List("""
        total totals subtotal grandtotal sum summe gesamt gesamtsumme gesamtergebnis zwischensumme suma soma somme
        totalgeneral totalgeral totaux totaal subtotaal totale razem ogolem toplam geneltoplam итого 合計 小計 合计
        """);

    private static readonly string[] Yes = Phrase.List("""
        yes y true 1 x ja j wahr waar si s sim vero verdadero verdadeiro oui vrai tak prawda evet var ano да
        igen kylla ya はい 有 あり 可 要 是 ○ 〇 ◯ ✓ ✔
        """);

    private static readonly string[] No = Phrase.List("""
        no n false 0 nein falsch nee onwaar nao falso non faux nie falsz hayir yok nej ne нет
        nem ei nei tidak いいえ 無 なし 不可 不要 否 × ✗ ✘
        """);

    private static readonly string[] Placeholders = Phrase.List(
        "tbd tba tbc unknown none na ka nvt nb nd offen unbekannt onbekend inconnu desconocido brak 未定 不明");

    /// <summary>"Depot" or "Depot 2", but not "Home Depot".</summary>
    public static bool IsDepot(string text) =>
        Glossary.Means(Phrase.Joined(text).TrimEnd("0123456789".ToCharArray()), Term.Depot);

    /// <summary>A word for a pickup, or its short form in a column of "P" and "D".</summary>
    public static bool IsPickup(string text) => IsWordFor(text, "pickup", Term.Pickup, "p", "pu", "col");

    public static bool IsDelivery(string text) => IsWordFor(text, "delivery", Term.Delivery, "d", "do", "dl");

    /// <summary>"Pickup &amp; Delivery", or the like.</summary>
    public static bool IsBothWays(string text) => Mentions(text, "pickup") && Mentions(text, "delivery");

    public static bool IsTotal(string text) => Total.Contains(Phrase.Joined(text));

    /// <summary>"?" or "tbd": the value is not known yet.</summary>
    public static bool IsPlaceholder(string text) =>
        text.All(letter => letter is '?' or '？') || Placeholders.Contains(Phrase.Joined(text));

    public static bool? YesOrNo(string text) => (text.Length == 1 && !char.IsLetter(text[0]) ? text
        : text is "1.0" or "0.0" ? text[..1]
        : Phrase.Joined(text)) is var word && Yes.Contains(word) ? true : No.Contains(word) ? false : null;

    private static bool IsWordFor(string text, string key, Term term, params string[] shortForms) =>
        Phrase.Joined(text) is var word
        && (TableKind.Orders[key].Words.Contains(word) || shortForms.Contains(word) || Glossary.Means(word, term));

    private static bool Mentions(string text, string key) =>
        Phrase.Words(text).Length > 1 && !IsPickup(text) && TableKind.Orders[key].Words.Any(
            word => word.Length >= ShortestSureWord && Phrase.Joined(text).Contains(word, StringComparison.Ordinal));
}
