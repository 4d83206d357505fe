namespace Credence;

/// <summary>A square table of estimates from row to column. It need be neither symmetric nor metric.</summary>
public sealed class TravelMatrix
{
    // Row after row, with NaN for no road. Plain numbers need one array, not three.
    private readonly double[] likely;
    private readonly double[]? low;
    private readonly double[]? high;

    /// <summary>A matrix filled from a function, which is called once for each cell, row after row.</summary>
    /// <param name="size">The number of places, up to <see cref="Limits.MatrixPlaces"/>.</param>
    /// <param name="cell">The estimate from one place to another, or null where there is no road.</param>
    /// <exception cref="InputException">The size is out of range.</exception>
    public TravelMatrix(int size, Func<int, int, Estimate?> cell)
    {
        ArgumentNullException.ThrowIfNull(cell);
        Size = size >= 0 && size <= Limits.MatrixPlaces
            ? size
            : throw new InputException(
                "", $"a matrix holds up to {Limits.MatrixPlaces} places, not {size}; use coordinates, or split it.");
        likely = new double[size * size];
        for (int from = 0, index = 0; from < size; from++)
        {
            for (int to = 0; to < size; to++, index++)
            {
                Estimate? value = cell(from, to);
                likely[index] = value?.Likely ?? double.NaN;
                if (value is { } given && (low is not null || !given.IsExact))
                {
                    (low ??= [.. likely])[index] = given.Low;
                    (high ??= [.. likely])[index] = given.High;
                }
            }
        }
    }

    /// <summary>The number of places along each side.</summary>
    public int Size { get; }

    internal bool IsExact => low is null;

    /// <summary>The estimate from one place to another, or null where there is no road.</summary>
    public Estimate? this[int from, int to]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)from, (uint)Size, nameof(from));
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)to, (uint)Size, nameof(to));
            int index = (from * Size) + to;
            return double.IsNaN(likely[index]) ? null
                : low is null || high is null ? Estimate.Computed(likely[index])
                : new Estimate(low[index], likely[index], high[index]);
        }
    }

    /// <summary>One number for each cell, row after row, with NaN for no road. It must not be written to.</summary>
    /// <param name="pick">Turns an estimate into a number, and leaves a plain number as it is.</param>
    internal double[] Flatten(Func<Estimate, double> pick)
    {
        if (low is null || high is null)
        {
            return likely;
        }

        double[] cells = new double[likely.Length];
        for (int cell = 0; cell < cells.Length; cell++)
        {
            cells[cell] = double.IsNaN(likely[cell]) ? double.NaN : pick(new(low[cell], likely[cell], high[cell]));
        }

        return cells;
    }
}
