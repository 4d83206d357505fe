namespace Credence.Formats.Sheets;

/// <summary>Turns labelled matrices into travel, and finds each stop and depot among their labels.</summary>
internal sealed class Matrices
{
    private readonly ReadLog log;
    private readonly string place;
    private readonly HashSet<string> labels;

    public Matrices(Sheet? distances, Sheet? durations, bool isOnPlane, char? decimalMark, ReadLog log)
    {
        this.log = log;
        LabelledMatrix first = distances is null ? new(durations!, Unit.Minutes) : new(distances, Unit.Kilometres);
        (place, labels) = (first.Place, [.. first.Labels]);
        TravelMatrix cost = first.Read(first.Labels, decimalMark, log);
        Travel = new Travel
        {
            Locations = first.Labels,
            Distance = cost,
            Duration = durations is null ? null
                : distances is null ? cost
                : new LabelledMatrix(durations, Unit.Minutes).Read(first.Labels, decimalMark, log),
            KmPerHour = durations is null && !isOnPlane ? Network.DefaultKmPerHour : null,
        };
        if (distances is null)
        {
            log.Note(place, "There are no distances, so minutes of driving stand in for them.");
        }
    }

    public Travel Travel { get; }

    /// <summary>The order at its label. Rows that repeat an id share the label.</summary>
    public Order Locate(Order order)
    {
        string label = order.Stop.Place.Location ?? order.GivenId;
        if (!labels.Contains(label))
        {
            Table table = order.Source.Table;
            Column? column = order.Stop.Place.Location is null ? table["id"] : table["location"];
            order.Source.Fault(
                column ?? table.Columns[0],
                $"{Missing(label)}, or name the column of labels with {table.Kind.Flag("location", "NAME")}.");
        }

        return label == order.Stop.Id
            ? order
            : order with { Stop = order.Stop with { Place = order.Stop.Place with { Location = label } } };
    }

    /// <summary>The depot at its label, which for a lone depot may be any word for one.</summary>
    public Depot Locate(Depot depot, bool isAlone)
    {
        string label = depot.Place.Location ?? depot.Id;
        if (labels.Contains(label))
        {
            return depot;
        }

        if (isAlone && RowWords.IsDepot(label) && DepotLabel() is { } found)
        {
            return depot with { Place = depot.Place with { Location = found } };
        }

        log.Fault(
            $"depot {Spelling.Quote(depot.Id)}", $"{Missing(label)}, or give the depot's label with --depot.");
        return depot;
    }

    /// <summary>The one label that is a word for a depot, if there is just one.</summary>
    public string? DepotLabel() => labels.Where(RowWords.IsDepot).ToArray() is [string only] ? only : null;

    private string Missing(string label) => $"{Spelling.Quote(label)} is not a label in {place}; add it there";
}
