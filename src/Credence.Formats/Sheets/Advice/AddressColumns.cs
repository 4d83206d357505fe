namespace Credence.Formats.Sheets;

/// <summary>Finds the parts of an address by their cells and their neighbours, whatever their headers.</summary>
internal sealed class AddressColumns(Table table)
{
    /// <summary>A postcode has a fixed width, and a town follows it.</summary>
    public bool IsPostcode(Column? column) => column is { Meaning: null, Profile: var profile } && (
        (column.Terms.Has(Term.Address) && profile.Mostly(text => text.Any(char.IsDigit)))
        || (profile is { IsFixedWidth: true, Typical: [{ Length: <= 6 }, ..] }
            && (profile.IsSerialNumbers || IsStreet(Neighbour(column, -1)))
            && Neighbour(column, 1) is { Meaning: null, Profile.Kind: ValueKind.Text } town
            && table.Determines(column, town)));

    /// <summary>A town repeats, and so does a customer with several orders, but neither is a category.</summary>
    public bool IsTownOrCustomer(Column column)
    {
        if (!column.Profile.Mostly(text => !char.IsLower(text[0]) && (text.Length > 2 || text[0] > '\u2E80')))
        {
            return false;
        }

        Column? before = Neighbour(column, -1);
        return ((IsPostcode(before) || IsStreet(before)) && table.Determines(before!, column))
            || (column.Profile.Distinct.Length < column.ValuesIn(table.Rows).Count()
                && (table["lat"] ?? table["coordinates"] ?? table["x"]) is { Profile.IsConstant: false } place
                && table.Determines(column, place));
    }

    private static bool IsStreet(Column? column) => column is { Meaning: null, Profile.Kind: ValueKind.Text }
        && column.Profile.Mostly(text => text.Any(char.IsDigit) && text.Contains(' ') && text.Count(char.IsLetter) > 2);

    private Column? Neighbour(Column column, int side) =>
        Array.Find(table.Columns, other => other.Index == column.Index + side);
}
