namespace Credence.Formats.Sheets;

/// <summary>Words in cells that tell what a row is.</summary>
internal static class RowWords
{
    /// <summary>A shorter word could lie inside another by chance.</summary>
    private const int ShortestSureWord = 6;

    private static readonly string[] Depot = Phrase.List("depot warehouse lager deposito almacen armazem entrepot");
    private static readonly string[] Total = Phrase.List("""
        total totals subtotal grandtotal sum summe gesamt gesamtsumme gesamtergebnis zwischensumme suma soma somme
        totalgeneral totalgeral totaux
        """);

    private static readonly string[] Yes = Phrase.List("yes y true 1 x ja wahr si sim verdadero verdadeiro oui vrai");
    private static readonly string[] No = Phrase.List("no n false 0 nein falsch nao falso non faux");

    /// <summary>"Depot" or "Depot 2", but not "Home Depot".</summary>
    public static bool IsDepot(string text) => Depot.Contains(Phrase.Joined(text).TrimEnd("0123456789".ToCharArray()));

    public static bool IsPickup(string text) => TableKind.Orders["pickup"].Words.Contains(Phrase.Joined(text));

    /// <summary>"Pickup &amp; Delivery", or the like.</summary>
    public static bool IsBothWays(string text) => Mentions(text, "pickup") && Mentions(text, "delivery");

    public static bool IsTotal(string text) => Total.Contains(Phrase.Joined(text));

    public static bool? YesOrNo(string text) =>
        Phrase.Joined(text) is var word && Yes.Contains(word) ? true : No.Contains(word) ? false : null;

    private static bool Mentions(string text, string key) =>
        Phrase.Words(text).Length > 1 && !IsPickup(text) && TableKind.Orders[key].Words.Any(
            word => word.Length >= ShortestSureWord && Phrase.Joined(text).Contains(word, StringComparison.Ordinal));
}
