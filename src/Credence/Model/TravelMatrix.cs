namespace Credence;

/// <summary>A square table of estimates from row to column. It need be neither symmetric nor metric.</summary>
public sealed class TravelMatrix
{
    // Plain numbers need one set of cells, not three.
    private readonly MatrixCells likely;
    private readonly MatrixCells low;
    private readonly MatrixCells high;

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
        MatrixCells.Builder likelies = new(size * size);
        MatrixCells.Builder? lows = null, highs = null;
        for (int from = 0; from < size; from++)
        {
            for (int to = 0; to < size; to++)
            {
                Estimate? value = cell(from, to);
                if (value?.Curve is not null)
                {
                    throw new InputException("", "a matrix holds no quantiles; give them as the travel's spread.");
                }

                if (lows is null && value is { IsExact: false })
                {
                    (lows, highs) = (likelies.Copy(), likelies.Copy());
                }

                likelies.Add(value?.Likely ?? double.NaN);
                lows?.Add(value?.Low ?? double.NaN);
                highs?.Add(value?.High ?? double.NaN);
            }
        }

        IsExact = lows is null;
        (likely, low, high) = (likelies.Cells, (lows ?? likelies).Cells, (highs ?? likelies).Cells);
    }

    /// <summary>The number of places along each side.</summary>
    public int Size { get; }

    internal bool IsExact { get; }

    /// <summary>The estimate from one place to another, or null where there is no road.</summary>
    public Estimate? this[int from, int to]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)from, (uint)Size, nameof(from));
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)to, (uint)Size, nameof(to));
            int index = (from * Size) + to;
            double value = likely[index];
            return double.IsNaN(value) ? null
                : IsExact ? Estimate.Computed(value)
                : new Estimate(low[index], value, high[index]);
        }
    }

    /// <summary>One number for each cell.</summary>
    /// <param name="pick">Turns an estimate into a number, and leaves a plain number as it is.</param>
    internal MatrixCells Flatten(Func<Estimate, double> pick)
    {
        if (IsExact)
        {
            return likely;
        }

        MatrixCells.Builder cells = new(Size * Size);
        for (int cell = 0; cell < Size * Size; cell++)
        {
            cells.Add(double.IsNaN(likely[cell]) ? double.NaN : pick(new(low[cell], likely[cell], high[cell])));
        }

        return cells.Cells;
    }
}
