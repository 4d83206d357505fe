namespace Credence.Formats;

/// <summary>Counts work that several threads do, and reports a share that only rises.</summary>
internal sealed class ProgressCounter(long whole, IProgress<double>? progress)
{
    private readonly Lock counting = new();
    private long done;

    public void Add(int amount)
    {
        lock (counting)
        {
            done += amount;
            progress?.Report((double)done / whole);
        }
    }
}
