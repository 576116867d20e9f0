/** An example of matchgrid inside an application that runs Hazelcast. */
package host;
