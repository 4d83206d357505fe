namespace Credence.Formats;

/// <summary>Where the nodes of a VRPLIB file are, and how the file measures between them.</summary>
internal sealed class VrplibDistances
{
    private const string Explicit = "EXPLICIT";
    private static readonly string[] Straight = ["EUC_2D", "EXACT_2D", "CEIL_2D", "FLOOR_2D"];
    private static readonly string[] Types = [.. Straight, "MAN_2D", "MAX_2D", "ATT", "GEO", Explicit];

    private readonly VrplibTable table;
    private readonly string type;
    private readonly ExplicitMatrix? given;

    // Where the matrix comes from; null if distances on the plane need none.
    private readonly VrplibEntry? matrixSource;

    public VrplibDistances(VrplibDocument document, VrplibTable table, Rounding? round)
    {
        this.table = table;
        VrplibEntry? declared = document["EDGE_WEIGHT_TYPE"];
        VrplibEntry? weights = document["EDGE_WEIGHT_SECTION"];
        type = declared?.Body.Keyword() ?? (weights is null ? "EXACT_2D" : Explicit);
        if (declared is not null)
        {
            RequireUsable(declared, weights, round);
        }

        // A rounding that the user chose replaces the file's, and the model then needs no matrix.
        matrixSource = type == Explicit ? weights ?? throw document.Missing("EDGE_WEIGHT_SECTION", "add the matrix")
            : type is "EUC_2D" or "EXACT_2D" || round is not null ? null
            : declared;
        if (matrixSource is not null && table.Count > Limits.MatrixPlaces)
        {
            throw matrixSource.Fault(
                $"{type} distances need a matrix, which holds up to {Limits.MatrixPlaces} places, not {table.Count}; "
                + "use EUC_2D coordinates, or split the problem.");
        }

        given = weights is null ? null : new ExplicitMatrix(weights, document["EDGE_WEIGHT_FORMAT"], table.Count);
        VrplibEntry? coordinates = document["NODE_COORD_SECTION"] ?? (type == Explicit
            ? document["DISPLAY_DATA_SECTION"]
            : throw document.Missing("NODE_COORD_SECTION", "add each node's x and y"));
        Places = coordinates is null
            ? null
            : Array.ConvertAll(table.Rows(coordinates, "x", "y"), row => BenchmarkNode.Place(row[0], row[1]));
    }

    /// <summary>Each node's coordinates; null if there is only a matrix.</summary>
    public Place[]? Places { get; }

    /// <summary>The travel. It may take much memory, so it is built once the rest of the file has passed.</summary>
    public Travel Travel() => matrixSource is null
        ? new Travel { Round = type == "EUC_2D" ? Rounding.Nearest : Rounding.None }
        : new Travel
        {
            Locations = [.. Enumerable.Range(0, table.Count).Select(table.IdOf)],
            Distance = given?.Read() ?? matrixSource.Line.Guard(() => TsplibMetrics.Matrix(type, Places ?? [])),
        };

    private void RequireUsable(VrplibEntry declared, VrplibEntry? weights, Rounding? round)
    {
        if (!Types.Contains(type))
        {
            throw declared.Fault(
                $"EDGE_WEIGHT_TYPE {Spelling.Quote(type)} is not supported; use one of {string.Join(", ", Types)}.");
        }

        if (type != Explicit && weights is not null)
        {
            throw weights.Fault($"EDGE_WEIGHT_TYPE {type} uses no matrix; change it to EXPLICIT, or remove this.");
        }

        if (round is not null && type != Explicit && !Straight.Contains(type))
        {
            throw declared.Fault($"{type} distances have a rounding of their own; leave out --round.");
        }
    }
}
