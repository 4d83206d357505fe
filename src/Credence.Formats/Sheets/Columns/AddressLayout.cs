namespace Credence.Formats.Sheets;

/// <summary>Finds the columns that make up a row's address. They stay among the details, for the driver.</summary>
internal static class AddressLayout
{
    /// <summary>The columns, with those of the address marked. Where the user names a part, no other has it.</summary>
    public static Column[] Mark(Column[] columns, Row[] rows)
    {
        Column[] free = Array.FindAll(columns, column =>
            column is { IsChosen: false, Key: null or "id" or "location" } && column.ValuesIn(rows).Any());
        Dictionary<Column, AddressPart> parts = [];
        foreach (Column column in free)
        {
            bool isWords = column.ValuesIn(rows).Count(cell => HasWord(cell.Text)) * 2 > column.ValuesIn(rows).Count();
            AddressPart? part = AddressWords.PartOf(column.Header) switch
            {
                // "Street no." and "Street and no." differ only in their cells, and "Address no." is an id.
                AddressPart.Street or AddressPart.HouseNumber => isWords ? AddressPart.Street : AddressPart.HouseNumber,
                AddressPart.Address or AddressPart.Town when !isWords => null,
                var other => other,
            };
            if (part is not null && !columns.Any(other => Replaces(other.AddressPart, part.Value)))
            {
                parts[column] = part.Value;
            }
        }

        AddUnnamed(parts, columns, free, rows);
        Column[] rivals = [.. parts.Keys.Where(column => !AddressWords.NamesDestination(column.Header)
            && parts.Any(other => other.Value == parts[column] && AddressWords.NamesDestination(other.Key.Header)))];
        return Array.ConvertAll(columns, column => parts.TryGetValue(column, out AddressPart part)
            && !rivals.Contains(column) ? column.Unused with { AddressPart = part, IsChosen = true } : column);
    }

    /// <summary>Such as "Landstrasse 23, 9490 Vaduz"; empty if the row has no part of one.</summary>
    public static string AddressOf(Row row, IReadOnlyList<Column> columns)
    {
        (string lines, string street) = (Join(", ", AddressPart.Address), Join(", ", AddressPart.Street));
        string number = Join(" ", AddressPart.HouseNumber);

        // A whole address beside its parts says the same twice.
        string house = street != "" && (lines == "" || $"{street}{number}".Any(char.IsDigit)) ? street : lines;
        house = house.EndsWith($" {number}", StringComparison.Ordinal) ? house : $"{house} {number}".Trim();
        string area = $"{Join(" ", AddressPart.Postcode)} {Join(", ", AddressPart.Town)}".Trim();
        return house.EndsWith($", {area}", StringComparison.Ordinal) ? house : $"{house}, {area}".Trim(',', ' ');

        string Join(string gap, AddressPart part) => string.Join(gap, columns
            .Where(column => column.AddressPart == part && row[column.Index].HasValue)
            .Select(column => row[column.Index].Text.ReplaceLineEndings(", ")));
    }

    public static bool NamesStreet(Column column) => column.AddressPart is AddressPart.Address or AddressPart.Street;

    private static bool HasWord(string text) => text.Count(char.IsLetter) > 2 || text.Any(each => each >= '\u2E80');

    private static bool Replaces(AddressPart? chosen, AddressPart found) =>
        chosen == found || (chosen <= AddressPart.Street && found <= AddressPart.Street);

    private static void AddUnnamed(Dictionary<Column, AddressPart> parts, Column[] all, Column[] free, Row[] rows)
    {
        Column[] streets = [.. all.Where(column => (column.AddressPart
            ?? (parts.TryGetValue(column, out AddressPart part) ? part : null)) <= AddressPart.Street)];
        if (streets.Length == 0 && Array.Find(free, column => AddressWords.IsVague(column.Header)
            && column.ValuesIn(rows).Any(cell => HasWord(cell.Text))) is { } vague)
        {
            parts[vague] = AddressPart.Address;
        }

        // In the first column, "No." counts the rows.
        bool lacksNumber = !parts.ContainsValue(AddressPart.HouseNumber)
            && !all.Any(column => column.AddressPart == AddressPart.HouseNumber);
        if (lacksNumber && Array.Find(free, column => column.Index > 0 && AddressWords.IsBareNumber(column.Header)
            && streets.Any(street => Math.Abs(street.Index - column.Index) == 1
                && street.ValuesIn(rows).Count(cell => cell.Text.Any(char.IsDigit)) * 2 < rows.Length)) is { } number)
        {
            parts[number] = AddressPart.HouseNumber;
        }
    }
}
