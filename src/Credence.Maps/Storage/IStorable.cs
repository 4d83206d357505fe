namespace Credence.Maps.Storage;

/// <summary>Something that is prepared from a map, and can be kept in the cache.</summary>
internal interface IStorable<TSelf>
    where TSelf : IStorable<TSelf>
{
    static abstract TSelf Read(ArrayStream stream);

    void Write(ArrayStream stream);
}
